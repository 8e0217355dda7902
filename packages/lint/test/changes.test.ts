import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openProject } from './linters.js';

const { folder, eslint, write } = openProject();
afterEach(() => vi.restoreAllMocks());

const define = (scope) => `import { token } from '@di/core'; export const who = token('who', { scope: '${scope}' });`;
const reader = (from) => `import { provide } from '@di/core'; import { who } from '${from}'; provide(() => who.name);`;
const rules = (text, path?) => eslint(text, path).map(({ ruleId }) => ruleId);
const CAPTIVE = ['di/no-captive-read'];

test('a changed definition shows at once in any file, though its size is the same', () => {
  write('src/who.ts', define('worker'));
  expect(rules(reader('./who.js'), 'src/a.ts')).toEqual(CAPTIVE);
  write('src/who.ts', define('thread'));
  expect(rules(reader('./who.js'), 'src/b.ts')).toEqual([]);
});

test('a definition that has long been as it is shows its change too', () => {
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000);
  write('src/old.ts', define('request'));
  expect(rules(reader('./old.js'))).toEqual(CAPTIVE);
  write('src/old.ts', define('singleton'));
  expect(rules(reader('./old.js'))).toEqual([]);
});

test('a file that is created, broken, mended and deleted is followed each time', () => {
  const text = reader('./new.js');
  expect(rules(text)).toEqual([]);
  write('src/new.ts', define('request'));
  expect(rules(text)).toEqual(CAPTIVE);
  write('src/new.ts', `${define('request')} {`);
  expect(rules(text)).toEqual([]);
  write('src/new.ts', define('request'));
  expect(rules(text)).toEqual(CAPTIVE);
  rmSync(join(folder, 'src/new.ts'));
  expect(rules(text)).toEqual([]);
});

test('a name that moves behind `export *` is followed', () => {
  write('src/all.ts', "export * from './one.js'; export * from './two.js';");
  write('src/one.ts', define('singleton'));
  write('src/two.ts', '');
  expect(rules(reader('./all.js'))).toEqual([]);
  write('src/one.ts', '');
  write('src/two.ts', define('request'));
  expect(rules(reader('./all.js'))).toEqual(CAPTIVE);
});

test('changed paths show after a rest, in a file that was not linted before', () => {
  const paths = (file) => JSON.stringify({ compilerOptions: { paths: { who: [file] } } });
  write('app/shared.ts', define('singleton'));
  write('app/scoped.ts', define('request'));
  write('app/tsconfig.json', paths('./shared.ts'));
  expect(rules(reader('who'), 'app/a.ts')).toEqual([]);
  write('app/tsconfig.json', paths('./scoped.ts'));
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 1000);
  expect(rules(reader('who'), 'app/b.ts')).toEqual(CAPTIVE);
});

test('a change deep in `uses` is followed', () => {
  const link = (name, uses, from) => `import { provide } from '@di/core'; import { ${uses} } from '${from}';
    export const ${name} = provide(() => ({}), { uses: [${uses}] });`;
  const text = `import { provide } from '@di/core'; import { secrets } from './context.js';
    import { near } from './near.js'; provide(() => secrets.key, { uses: [near] });`;
  write('src/near.ts', link('near', 'far', './far.js'));
  write('src/far.ts', link('far', 'secrets', './context.js'));
  expect(rules(text)).toEqual([]);
  write('src/far.ts', link('far', 'settings', './context.js'));
  expect(rules(text)).toEqual(['di/no-unready-read']);
});

test('unsaved text counts for its own file, and other files see what is on disk', () => {
  write('src/open.ts', define('singleton'));
  expect(
    rules(`${define('request')} import { provide } from '@di/core'; provide(() => who.name);`, 'src/open.ts'),
  ).toEqual(CAPTIVE);
  expect(rules(reader('./open.js'))).toEqual([]);
});
