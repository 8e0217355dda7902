import { beforeAll, expect, test } from 'vitest';
import { checkExamples } from '../src/check.js';
import { examplesOf } from '../src/examples.js';

const block = (markers, ...lines) => [`\`\`\`ts ${markers}`, ...lines, '```', ''].join('\n');
const USER = ["import { token } from '@di/core';", "const user = token<{ id: 1 }>('user', { scope: 'request' });"];
const COUNT = [
  "import pg from 'pg';",
  'const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });',
  'await pool.query("insert into gifts values (\'cup\')");',
  'await pool.end();',
];

const pages = {
  files: block('', '// src/a.ts', 'export const a = 1;') + block('', '// b.ts', "import './src/a.js';"),
  otherFiles: block('', '// b.ts', "import { a } from './src/a.js';", 'console.log(a);'),
  throwing: block('throws=DI_NO_SCOPE', ...USER, 'user.id;'),
  throwingAnother: block('throws=DI_CLOSED', ...USER, 'user.id;'),
  notThrowing: block('throws=DI_CLOSED', 'console.log("  code: \'DI_CLOSED\'");'),
  reported: block('no-run', ...USER, 'export const isGuest = () => !user;'),
  shown: block('no-run', ...USER, 'export const isGuest = () => !user; // reported'),
  databases: block('postgres', ...COUNT) + block('postgres', ...COUNT),
};
let outputs;

beforeAll(async () => {
  const { failures } = await checkExamples(Object.entries(pages).flatMap(([page, text]) => examplesOf(page, text)));
  outputs = Object.fromEntries(failures.map(({ place, output }) => [place.split(':')[0], output]));
}, 180_000);

test("a page's files can import each other, and not those of another page", () => {
  expect(outputs.files).toBeUndefined();
  expect(outputs.otherFiles).toContain('otherFiles(3,19): error TS2307');
});

test('an example must throw the code that it is marked with', () => {
  expect(outputs.throwing).toBeUndefined();
  expect(outputs.throwingAnother).toContain('did not throw DI_CLOSED');
  expect(outputs.notThrowing).toContain('did not throw DI_CLOSED');
});

test('what the linter reports fails an example, unless the line says so', () => {
  expect(outputs.reported).toContain('reported:4: di(no-handle-condition)');
  expect(outputs.shown).toBeUndefined();
});

test('each example that asks for a database has its own', () => {
  expect(outputs.databases).toBeUndefined();
});

test.for([
  [block('', '// a.ts') + block('', '// a.ts'), 'page.md:4: the page already has a file a.ts'],
  [block('no-run throws=DI_CLOSED'), 'page.md:1: only an example that runs as a script can throw'],
])('%j is refused', ([text, message]) => {
  expect(() => examplesOf('page.md', text)).toThrow(message);
});
