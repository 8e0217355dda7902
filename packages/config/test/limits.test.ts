import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { env, file, problems, read, tempPath } from './helpers.js';

/** Reads each file in a process with a small heap, from an ES module bundle, and gives all that it prints. */
async function readAlone(files: Record<string, string>, variables = {}) {
  const paths = Object.entries(files).map(([name, text]) => {
    const path = tempPath(name);
    writeFileSync(path, text);
    return path;
  });
  const contents = `
    import { z } from 'zod';
    import { fromFile, provideConfig } from '../src/index.js';
    for (const path of process.argv.slice(2)) {
      try {
        console.log(provideConfig(z.object({ a: z.array(z.unknown()) }), { sources: [fromFile(path)] }).a.length);
      } catch (error) {
        console.log(error.errors[0].message);
      }
    }`;
  const outfile = tempPath('main.mjs');
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node' });
  const args = ['--max-old-space-size=256', outfile, ...paths];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env: variables });
  return (stdout + stderr).trim().split('\n');
}

test("no library's debug switch prints a value", async () => {
  const files = {
    'a.yml': 'a: [hunter2]',
    'a.json': '{"a":["hunter2"]}',
    'b.json': 'hunter2',
    '.env': 'A=["hunter2"]',
  };
  const switches = { LOG_STREAM: 'stdout', LOG_TOKENS: '1', DEBUG: '*', DOTENV_CONFIG_DEBUG: 'true' };
  expect(await readAlone(files, switches)).toEqual(['1', '1', expect.stringMatching(/^is not valid JSON/), '1']);
}, 60_000);

test('a file under 1 MiB is refused before it fills a small heap', async () => {
  const ones = Array(520_000).fill(1).join();
  const cases = [
    ['a.json', `{"a":[${ones}]}`, '100000 values'],
    ['b.json', `{"a":[${ones},x]}`, 'not valid JSON'],
    ['a.yml', `a: [${ones}]`, '100000 values'],
    ['b.yml', `a:\n${'-\n'.repeat(520_000)}`, '100000 values'],
    ['f.yml', `a: [${Array(99_000).fill('[{a: 1}]')}]`, '100000 values'],
    ['g.yml', `a: {${'- '.repeat(500_000)}`, '100000 values'],
    ['c.yml', `a: ${'['.repeat(1_000_000)}`, '32 levels'],
    ['d.yml', `a: "${'\\q'.repeat(520_000)}"`, 'escape'],
    ['e.yml', `a: 1\n${']'.repeat(1_000_000)}`, 'not valid YAML'],
    ['a.env', `A=${ones}`, '100000 values'],
    ['b.env', Array.from({ length: 10_000 }, (_, n) => `K${n}${'__A'.repeat(30)}=1`).join('\n'), '100000 values'],
  ];
  expect(await readAlone(Object.fromEntries(cases))).toEqual(cases.map(([, , text]) => expect.stringContaining(text)));
}, 120_000);

test('the work for a recursive union does not double at each level', () => {
  let checks = 0;
  const leaf = z.int().refine(() => ++checks > 0);
  const tree = z.lazy(() => z.union([leaf, z.array(tree), z.record(z.string(), tree)]));
  const text = `${'{"a":'.repeat(16)}1${'}'.repeat(16)}`;
  expect(read(z.object({ a: tree }), file('a.json', text))).toEqual(JSON.parse(text));
  expect(checks).toBeLessThan(100);
  expect(read(z.object({ a: z.json() }), file('a.json', text))).toEqual(JSON.parse(text));
});

test('text that is no item of a recursive list is refused', () => {
  const a = z.lazy(() => z.union([z.int(), z.array(a)]));
  expect(problems(z.object({ a }), env({ A: '1, x' }))).toEqual([expect.stringContaining('a')]);
});

test('the work on keys grows with their number, whether they are set or missing', () => {
  const spies = [vi.spyOn(Object, 'keys'), vi.spyOn(String.prototype, 'toUpperCase')];
  onTestFinished(() => void vi.restoreAllMocks());
  function work(count: number) {
    const keys = Array.from({ length: count }, (_, n) => n);
    const schema = z.object(Object.fromEntries(keys.map((n) => [`someKey${n}`, z.int()])));
    const source = env(Object.fromEntries(keys.map((n) => [`SOME_KEY_${n}`, '1'])));
    for (const spy of spies) spy.mockClear();
    read(schema, source);
    problems(schema, env({}));
    return spies.flatMap((spy) => spy.mock.results).reduce((sum, { value }) => sum + value.length, 0);
  }
  expect(work(400)).toBeLessThan(15 * work(40));
});
