import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseModule } from '../src/source/module.js';
import { openProject } from './linters.js';

const { folder, files, eslint, oxlint, write } = openProject();
const apply = (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
const offered = (text) => eslint(text).flatMap(({ suggestions = [] }) => suggestions.map((each) => apply(text, each)));

const USER = "import { user } from './context.js';\n";

describe('wrapping a handle', () => {
  test.for([
    ['if (user) go();', 'if (tryResolve(user)) go();', 'tryResolve'],
    ['user?.name;', 'tryResolve(user)?.name;', 'tryResolve'],
    ['user !== undefined;', 'tryResolve(user) !== undefined;', 'tryResolve'],
    ['owner === user;', 'owner === resolve(user);', 'resolve'],
    ['const q = []; () => q.push({ user });', 'const q = []; () => q.push({ user: resolve(user) });', 'resolve'],
    ['(resolve) => user === owner;', '(resolve) => resolveHandle(user) === owner;', 'resolve as resolveHandle'],
  ])('%s becomes %s', ([before, after, name]) => {
    expect(offered(USER + before)).toEqual([`import { ${name} } from '@di/core';\n${USER}${after}`]);
  });

  test.for([
    ["import { provide, token } from '@di/core';", "import { provide, resolve, token } from '@di/core';", 'resolve'],
    ["import { provide } from '@di/core';", "import { provide, resolve } from '@di/core';", 'resolve'],
    ["import { resolve as get } from '@di/core';", "import { resolve as get } from '@di/core';", 'get'],
    ["import * as di from '@di/core';", "import * as di from '@di/core';", 'di.resolve'],
    [
      "import type { Scope } from '@di/core';",
      "import { resolve } from '@di/core';\nimport type { Scope } from '@di/core';",
      'resolve',
    ],
  ])('builds on %s', ([before, after, name]) => {
    expect(offered(`${before}${USER}a === user;`)).toEqual([`${after}${USER}a === ${name}(user);`]);
  });

  test('keeps a directive first, and uses require in CommonJS', () => {
    const rest = "const { user } = require('./context.js');\n";
    expect(offered(`'use strict';\n${rest}!user;`)).toEqual([
      `'use strict';\nconst { tryResolve } = require('@di/core');\n${rest}!tryResolve(user);`,
    ]);
  });

  test('is not offered for `=== null`, which tryResolve would leave always false', () => {
    expect(eslint(`${USER}user === null;`)).toHaveLength(1);
    expect(offered(`${USER}user === null;`)).toEqual([]);
  });
});

describe('adding to uses', () => {
  const HEAD = "import { provide } from '@di/core';\nimport { secrets, settings, vaultOf } from './context.js';\n";

  test.for([
    ['', ', { uses: [secrets] }'],
    [', {}', ', { uses: [secrets] }'],
    [", { name: 'a', }", ", { name: 'a', uses: [secrets], }"],
    [', { uses: [settings] }', ', { uses: [settings, secrets] }'],
    [', { uses: () => [] }', ', { uses: () => [secrets] }'],
  ])('takes the options "%s"', ([before, after]) => {
    const definition = (options) => `${HEAD}provide(() => secrets.key${options});`;
    expect(offered(definition(before))).toEqual([definition(after)]);
  });

  test('writes a function for a handle that is defined later', () => {
    const text = (uses) => `import { provide, provideAsync } from '@di/core';
      provide(() => db.url, { uses: ${uses} });
      const db = provideAsync(connect);`;
    expect(offered(text('[]'))).toEqual([text('() => [db]')]);
  });

  test('writes a function for a handle whose module imports this one', () => {
    write(
      'src/back.ts',
      "import { provideAsync } from '@di/core'; import './edited.js'; export const db = provideAsync(connect);",
    );
    const text = (options) => `${HEAD}import { db } from './back.js'; provide(() => db.url${options});`;
    write('src/edited.ts', text(''));
    expect(offered(text(''))).toEqual([text(', { uses: () => [db] }')]);
  });

  test("lists a family's member, unless its key is the factory's own", () => {
    expect(offered(`${HEAD}provide(() => vaultOf('a').id);`)).toEqual([
      `${HEAD}provide(() => vaultOf('a').id, { uses: () => [vaultOf('a')] });`,
    ]);
    expect(offered(`${HEAD}provide(() => { const key = 'a'; return vaultOf(key).id; });`)).toEqual([]);
  });
});

test.for([
  ["token('a')", ["token('a', { scope: 'request' })", "token('a', { scope: 'singleton' })"]],
  ["token('a', { scope: 'reqest' })", ["token('a', { scope: 'request' })"]],
])('%s is offered its scope', ([before, after]) => {
  const head = "import { token } from '@di/core';\n";
  expect(offered(head + before)).toEqual(after.map((each) => head + each));
});

test('each suggestion for the cases parses, and removes its report', { timeout: 60_000 }, () => {
  let tried = 0;
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8');
    const reports = eslint(text, file);
    for (const { ruleId, suggestions = [] } of reports) {
      const count = (messages) => messages.filter((each) => each.ruleId === ruleId).length;
      for (const fixed of suggestions.map((each) => apply(text, each))) {
        expect(parseModule(file, fixed), fixed).toBeDefined();
        expect(count(eslint(fixed, file)), fixed).toBe(count(reports) - 1);
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(90);
});

test('oxlint applies a suggestion only when asked to', { timeout: 60_000 }, () => {
  const text = `${USER}export const f = () => ['é😀', !user];`;
  const after = (flag) => {
    write('src/fixed.ts', text);
    oxlint(flag, 'src/fixed.ts');
    return readFileSync(join(folder, 'src/fixed.ts'), 'utf8');
  };
  expect(after('--fix')).toBe(text);
  expect(after('--fix-suggestions')).toBe(
    `import { tryResolve } from '@di/core';\n${text.replace('!user', '!tryResolve(user)')}`,
  );
});
