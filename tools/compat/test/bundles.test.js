import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../src/command.js';
import { bundle, consumer, emptyFolder, expectAllPassed, packages } from './consumer.js';

const core = (options) =>
  bundle({ stdin: { contents: "export * from '@di/core'", resolveDir: consumer }, format: 'esm', ...options });

/** Runs the last of `files` where no package is installed. */
function runAlone(files) {
  const folder = emptyFolder();
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  return command([process.execPath, Object.keys(files).at(-1)], folder);
}

const reporting = (imports, checks) => ({
  resolveDir: consumer,
  contents: `import { report } from './report.js'; ${imports}; report(${checks}).then(console.log);`,
});

describe.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
])('a minified %s bundle', (format, file) => {
  // @di/lint is no part of a program, and its parser is a native add-on.
  test.each(packages.filter(({ name }) => name !== '@di/lint'))('runs $name', async ({ checks }) => {
    const stdin = reporting(`import checks from './${checks}'`, 'checks');
    expectAllPassed(await runAlone({ [file]: await bundle({ stdin, format, platform: 'node' }) }));
  });
});

test.each([
  ['for its effect', "import '@di/testing'"],
  ['for a name that needs no sandbox', "import { fake } from '@di/testing'; fake({})"],
  ['by require', "require('@di/testing')"],
])('a bundle that loads @di/testing %s refuses live services', async (_, load) => {
  const use = 'try { provide(() => ({}), { live: true }).send } catch (error) { console.log(error.code) }';
  const stdin = { contents: `import { provide } from '@di/core'; ${load}; ${use}`, resolveDir: consumer };
  expect(await runAlone({ 'main.cjs': await bundle({ stdin, format: 'cjs', platform: 'node' }) })).toBe('DI_LIVE\n');
});

test.each(['jest', 'vitest'])('a bundle keeps the code by which @di/testing/%s turns `live` on', async (entry) => {
  const stdin = { contents: `import '@di/testing/${entry}'`, resolveDir: consumer };
  const code = await bundle({ stdin, format: 'esm', platform: 'node', external: ['vitest'] });
  expect(code).toContain('.enableTesting()');
});

describe("a bundle with the conditions of Next's edge runtime", () => {
  const edge = { platform: 'browser', conditions: ['edge-light'], external: ['node:async_hooks', 'next', 'react'] };

  test('gets the async context', async () => {
    const main = "import { runInScope } from './core.mjs'; console.log(await runInScope('job', async () => 'ran'));";
    expect(await runAlone({ 'core.mjs': await core(edge), 'main.mjs': main })).toBe('ran\n');
  });

  test('needs only public modules of Next and React for @di/http/next', async () => {
    const stdin = { contents: "export * from '@di/http/next'", resolveDir: consumer };
    const code = await bundle({ ...edge, stdin, format: 'esm' });
    const imported = new Set([...code.matchAll(/\bfrom"([^"]+)"/g)].map(([, name]) => name));
    expect([...imported].sort()).toEqual(['next/headers.js', 'next/server.js', 'node:async_hooks', 'react']);
  });
});

describe('two copies of core', () => {
  test('share scopes, handles and overrides', async () => {
    const imports = "import * as a from 'a'; import * as b from 'b'; import { meeting } from './meeting.js'";
    const alias = { a: './a.mjs', b: './b.mjs' };
    const copy = await core({ platform: 'node' });
    const stdin = reporting(imports, 'meeting(a, b)');
    const main = await bundle({ stdin, format: 'esm', platform: 'node', alias, external: Object.values(alias) });
    expectAllPassed(await runAlone({ 'a.mjs': copy, 'b.mjs': copy, 'main.mjs': main }));
  });

  const refusal = /Two copies of @di\/core cannot work together[\s\S]*DI_USAGE/;
  const both = "import './a.mjs'; import './b.mjs';";

  test('refuse to load if one is the browser build', async () => {
    const [server, browser] = await Promise.all([core({ platform: 'node' }), core({ platform: 'browser' })]);
    await expect(runAlone({ 'a.mjs': server, 'b.mjs': browser, 'main.mjs': both })).rejects.toThrow(refusal);
    await expect(runAlone({ 'a.mjs': browser, 'b.mjs': server, 'main.mjs': both })).rejects.toThrow(refusal);
  });

  test('refuse to load if their internals differ', async () => {
    const copy = await core({ platform: 'node' });
    const later = copy.replace(/ layout \d+/, ' layout 999');
    await expect(runAlone({ 'a.mjs': copy, 'b.mjs': later, 'main.mjs': both })).rejects.toThrow(refusal);
  });
});
