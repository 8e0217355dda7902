// Runs what real compilers make of the fixtures, with Node's own module loaders.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { createContainer, isBuilt, resolve, resolveAsync, runInScope, supply } from '@di/core';
import { graph, verify } from '@di/inspect';
import { build } from 'esbuild';
import { afterAll, aroundEach, beforeAll, describe, expect, test } from 'vitest';
import { serviceOf } from '../src/index.js';
import type * as Program from './fixtures/legacy/index.js';

const require = createRequire(import.meta.url);
const tscPath = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
const project = (style: string) => join(import.meta.dirname, 'fixtures', style);

/** Fails on any type error, so this is also what runs the typing fixtures. */
async function tsc(style: string, outDir: string, type: string) {
  const format = type === 'commonjs' ? ['--module', 'commonjs', '--moduleResolution', 'bundler'] : [];
  await promisify(execFile)(process.execPath, [tscPath, '-p', project(style), '--outDir', outDir, ...format]).catch(
    (error) => expect.unreachable(error.stdout),
  );
}

async function esbuild(style: string, outDir: string) {
  await build({
    entryPoints: [join(project(style), 'index.ts')],
    outdir: join(outDir, style),
    bundle: true,
    minify: true,
    packages: 'external',
    format: 'esm',
    target: 'node20',
  });
}

let root: string;
beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), 'di-decorators-'));
  mkdirSync(join(root, 'node_modules/@di'), { recursive: true });
  for (const name of ['core', 'decorators']) {
    symlinkSync(join(import.meta.dirname, '../..', name), join(root, 'node_modules/@di', name), 'junction');
  }
});
afterAll(() => rmSync(root, { recursive: true }));

aroundEach(async (runTest) => {
  await using container = createContainer();
  await container.run(runTest);
});

describe.each([
  ['tsc', 'legacy', 'module'],
  ['tsc', 'legacy', 'commonjs'],
  ['tsc', 'standard', 'module'],
  ['tsc', 'standard', 'commonjs'],
  ['esbuild', 'legacy', 'module'],
  ['esbuild', 'standard', 'module'],
])('%s, %s decorators, %s', (compiler, style, type) => {
  let app: typeof Program;
  beforeAll(async () => {
    const outDir = join(root, `${compiler}-${style}-${type}`);
    await (compiler === 'tsc' ? tsc : esbuild)(style, outDir, type);
    writeFileSync(join(outDir, 'package.json'), JSON.stringify({ type }));
    app = require(join(outDir, style, 'index.js'));
  }, 60_000);

  test('a class has one handle, and holding it builds nothing', () => {
    const { Repo, Db } = app;
    expect(new Set([Repo, Repo].map(serviceOf)).size).toBe(1);
    expect(isBuilt(serviceOf(Repo))).toBe(false);
    expect(resolve(serviceOf(Repo))).toBeInstanceOf(Repo);
    expect(isBuilt(serviceOf(Db))).toBe(false);
  });

  test('classes in two modules inject each other, and each request sees its own user', async () => {
    const ask = (id: string) =>
      runInScope('request', async () => {
        supply(app.user, { id });
        await Promise.resolve();
        return serviceOf(app.Orders).users.orders.users.current.id;
      });
    expect(await Promise.all([ask('alice'), ask('bob')])).toEqual(['alice', 'bob']);
  });

  test('a subclass inherits the constructor, has its own scope, and async dependencies are readied', async () => {
    const ask = () => runInScope('request', () => resolveAsync(serviceOf(app.Cart)));
    const [first, second] = [await ask(), await ask()];
    expect(first).toBeInstanceOf(app.Cart);
    expect(first).not.toBe(second);
    expect(first.size()).toBe(4);
  });

  test('a service is disposed before a dependency that was built later and is in a private field', async () => {
    const container = createContainer();
    const lines: string[] = [];
    container.override(app.log, { lines });
    await container.run(async () => (await resolveAsync(serviceOf(app.Repo))).size());
    await container.close();
    expect(lines).toEqual(['repo closed', 'db closed']);
  });

  test('an override reaches an instance that is already built', async () => {
    await using container = createContainer();
    const repo = container.run(() => resolve(serviceOf(app.Repo)));
    container.override(serviceOf(app.Db), { log: { lines: [] }, pool: { size: 99 } });
    expect(container.run(() => repo.size())).toBe(99);
  });

  test("a subclass's own constructor never gets its parent's arguments", () => {
    expect(() => resolve(serviceOf(app.Undeclared))).toThrow(/^Parameter [12] of Undeclared .*(deps|@inject)/);
    expect(() => resolve(serviceOf(app.Defaulted))).toThrow(/^Parameter 1 of Defaulted .*(deps|@inject)/);
  });

  test('an abstract class gives its implementation', () => {
    expect(resolve(serviceOf(app.Clock))).toBe(resolve(serviceOf(app.FixedClock)));
    expect(serviceOf(app.Alarm).clock.now()).toBe(12);
    if (style === 'legacy' && compiler === 'tsc') expect(serviceOf(app.AlarmByType).clock.now()).toBe(12);
  });

  test('graph and verify take classes', async () => {
    const { Repo, Undeclared, Defaulted } = app;
    expect(graph(Repo).edges).toHaveLength(3);
    await expect(verify({ Repo, Undeclared, Defaulted })).rejects.toThrow('found 2 faults');
  });

  if (style === 'legacy' && compiler === 'tsc') {
    test('parameters are injected by type, also into an inherited constructor', () => {
      for (const target of [app.ByType, app.InheritsByType]) {
        expect(serviceOf(target).repo === serviceOf(app.Repo)).toBe(true);
        expect(serviceOf(target).log === app.log).toBe(true);
      }
    });

    test.each([
      ['Undeclared', /^Parameter 2 of Undeclared is typed as an interface.*@inject\(handle\)/],
      ['TakesText', /^Parameter 2 of TakesText is a string.*@inject\(handle\)/],
      ['TakesPlain', /^Parameter 1 of TakesPlain needs Plain, which is no service\. Put @service\(\)/],
    ] as const)('the error for %s names the class, the position and the fix', (name, message) => {
      expect(() => resolve(serviceOf(app[name]))).toThrow(message);
    });
  } else {
    test('missing metadata is an error that names the class, the position and the fix', () => {
      expect(() => resolve(serviceOf(app.Undeclared))).toThrow(/^Parameter 1 of Undeclared has no type metadata.*deps/);
    });
  }
});
