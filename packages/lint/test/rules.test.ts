import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import plugin from '../src/index.js';
import { openProject } from './linters.js';
import { fromEslint, fromOxlint } from './project.js';

const { folder, files, expected, eslint, oxlint } = openProject();
const lint = (file) => eslint(readFileSync(join(folder, file), 'utf8'), file);

test.for(files)('ESLint reports the marked lines of %s, and no others', (file) => {
  const reports = fromEslint([{ filePath: join(folder, file), messages: lint(file) }], folder);
  expect(reports).toEqual(expected.filter((each) => each.startsWith(`${file}:`)));
});

test('oxlint reports the marked lines, and no others', { timeout: 60_000 }, () => {
  expect(fromOxlint(oxlint('--format', 'json', ...files))).toEqual(expected);
});

test('every rule is recommended, and only no-unready-read is a warning', () => {
  const severities = Object.fromEntries(files.flatMap(lint).map(({ ruleId, severity }) => [ruleId, severity]));
  const wanted = Object.keys(plugin.rules).map((name) => [`di/${name}`, name === 'no-unready-read' ? 1 : 2]);
  expect(severities).toEqual(Object.fromEntries(wanted));
});

test('a captive read shows the chain that leads to it', () => {
  const [{ message }] = eslint(`import { provide } from '@di/core';
    import { greeting } from '../captive/parts.js';
    class Mailer { text = greeting(); }
    export const mailer = provide(() => new Mailer());`);
  expect(message).toContain('mailer → new Mailer → greeting() → user (parts.ts:4)');
});

test('`external` is advised only where it would help', () => {
  const messages = eslint(`import { bare, orm } from './clients.js';
    import { user } from './context.js';
    export const save = () => [bare.query(user), orm.user.create(user)];`);
  expect(messages.map(({ messageId }) => messageId)).toEqual(['client', 'uncovered']);
});

test("a handle as a family's key is told to pass a value, and is not offered `resolve`", () => {
  const [{ message, suggestions = [] }] = eslint(`import { tenant, vaultOf } from './context.js';
    export const vault = () => vaultOf(tenant);`);
  expect(message).toContain('`tenant` is a request handle, and the members of `vaultOf` outlive that scope.');
  expect(message).toContain('Pass a value from it, such as `tenant.id`.');
  expect(suggestions).toEqual([]);
});

test('a report covers the handle, also after a BOM, CRLF and wide characters', () => {
  const [report] = eslint("\uFEFFimport { user } from './context.js';\r\nexport const f = () => ['é😀', !user];");
  expect(report).toMatchObject({ line: 2, column: 33, endColumn: 37 });
});

test("the manual's examples are reported on the lines that say so", () => {
  const page = readFileSync(join(import.meta.dirname, '../../../docs/reference/lint.md'), 'utf8');
  const sections = [...page.matchAll(/^## `(.*?)`.*?^```ts no-run\n(.*?)^```/gms)];
  expect(sections.map(([, rule]) => rule)).toEqual(Object.keys(plugin.rules));
  for (const [, rule, code] of sections) {
    const marked = code
      .split('\n')
      .flatMap((text, index) => (text.endsWith('// reported') ? [[index + 1, `di/${rule}`]] : []));
    expect(eslint(code).map(({ line, ruleId }) => [line, ruleId])).toEqual(marked);
  }
});
