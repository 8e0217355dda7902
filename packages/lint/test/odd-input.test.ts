import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openProject } from './linters.js';

const { folder, files, eslint, write } = openProject();
const HEAD = "import { provide, provideAsync, token } from '@di/core'; import { secrets, user } from './context.js';\n";
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test('a file that does not parse gets no report', () => {
  expect(eslint(`${HEAD}if (user) {`)).toEqual([]);
});

test('calls with missing or odd arguments get no report', () => {
  const calls = ['provide()', 'provide(...all)', 'provide(1, 2)', 'provide(user)', 'token(...all)', 'provide(provide)'];
  expect(eslint(HEAD + calls.join(';'))).toEqual([]);
});

test('an imported file that nests too deeply for the stack is not followed', () => {
  write('src/deep.ts', `export const text = ${times(20_000, () => "'a' +")} 'a';`);
  expect(eslint(`${HEAD}import { text } from './deep.js'; !text; !user;`)).toHaveLength(1);
});

test.for([400, 100_000])('an imported file with %i levels of brackets does not end the process', (levels) => {
  write('src/nested.ts', `export const list = ${'[({a:'.repeat(levels / 4)}1${'})]'.repeat(levels / 4)};`);
  expect(eslint(`${HEAD}import { list } from './nested.js'; !list; !user;`)).toHaveLength(1);
});

test.for(['', '\\0', '#', '..', '/', '@di/', '@di/constructor', 'data:,', './context.js/'])(
  'an import from "%s" is not followed',
  (specifier) => {
    expect(eslint(`${HEAD}import { odd } from '${specifier}'; !odd; !user;`)).toHaveLength(1);
  },
);

test('functions that each call the next one twice are not followed for ever', () => {
  const chain = times(60, (n) => `function f${n}() { f${n + 1}(); return f${n + 1}(f${n + 1}()); }`);
  expect(eslint(`${HEAD}${chain} provide(() => [f0(), user.name]);`)).toHaveLength(1);
});

test('literals that hold themselves, or each other many times over, are not followed for ever', () => {
  const spreads = (name) => times(30, () => `...${name},`);
  const text = `${HEAD}const a = { ${spreads('b')} }, b = { ${spreads('c')} }, c = { ${spreads('d')} }, d = { ${spreads('e')} };
    const e = { ${spreads('f')} }, f = { ${spreads('g')} }, g = { ${spreads('h')} }, h = {};
    const list = [${spreads('list')}];
    provide(() => secrets.key, { uses: list });
    provide(() => ({}), a);
    function keep() { const job = [${spreads('job')} user]; kept.push(job); }
    const kept = [];`;
  expect(eslint(text).map(({ ruleId }) => ruleId)).toEqual(['di/no-escaping-handle']);
});

test('`uses` is followed through thousands of providers', { timeout: 60_000 }, () => {
  const chain = (last) =>
    `${HEAD}const p0 = provide(() => ({}), { uses: [${last}] });
    ${times(3000, (n) => `const p${n + 1} = provide(() => ({}), { uses: [p${n}] });`)}
    provide(() => secrets.key, { uses: [p3000] });`;
  expect(eslint(chain('secrets'))).toEqual([]);
  expect(eslint(chain(''))).toHaveLength(1);
});

test('no mix-up of the names in the cases makes a rule throw', { timeout: 60_000 }, () => {
  const swaps = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 8 });
  const property = fc.property(fc.constantFrom(...files), swaps, (file, pairs) => {
    const parts = readFileSync(join(folder, file), 'utf8').split(/(?<=[(.[] ?)(\w+)/);
    const word = (index) => 1 + 2 * (index % Math.floor(parts.length / 2));
    for (const [to, from] of parts.length > 1 ? pairs : []) parts[word(to)] = parts[word(from)];
    expect(eslint(parts.join(''), file).filter(({ fatal }) => fatal)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
});
