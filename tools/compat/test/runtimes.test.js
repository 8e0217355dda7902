import { describe, expect, test } from 'vitest';
import { expectAllPassed, packages, run, runtimes, specifiers } from './consumer.js';

describe.each(Object.entries(runtimes))('%s', (name, runtime) => {
  const check = async (file) => expectAllPassed(await run([...runtime, 'run.js', file]));

  test.each(packages)('runs $name', ({ checks }) => check(checks));
  test('serves request scopes from each framework', () => check('http/frameworks.js'));
  test('has one runtime for core by import and by require', () => check('process/formats.js'));
  test('gives each worker thread its own instances', () => check('process/workers.js'));

  test('loads every entry by import and by require, with the same exports', async () => {
    const entries = JSON.parse(await run([...runtime, 'process/entries.js', ...specifiers]));
    expect(Object.keys(entries)).toEqual(specifiers);
    for (const { imported, required } of Object.values(entries)) {
      expect(imported).not.toEqual([]);
      expect(required).toEqual(imported);
    }
  });

  test('prints a handle without building it or showing its instance', async () => {
    const output = await run([...runtime, 'process/print.js']);
    for (const kind of ['object', 'array', 'function']) {
      expect(output).toContain(`[handle ${kind}: unbuilt]`);
      expect(output).toContain(`[handle ${kind}: built]`);
    }
    expect(output).toContain('[handle user: no scope]');
    expect(output).toContain('built by printing: 0');
    expect(output).not.toContain('hunter2');
  });

  test('differs from the others as docs/reference/runtimes.md says', async () => {
    expect(JSON.parse(await run([...runtime, 'process/differences.js']))).toEqual({
      hasUsing: !['Node 20', 'Node 22'].includes(name),
      serverKeepsSandbox: name !== 'Deno',
      percentSBuildsObjects: ['Bun', 'Deno'].includes(name),
      showProxyBuilds: name === 'Deno',
    });
  });
});
