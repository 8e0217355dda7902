// Builds the package in the working directory: each entry of its `exports` as ESM and CommonJS, with types for both.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { entriesOf, ROOT } from './packages.js';
import { restoreConstants } from './restore-constants.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = entriesOf(manifest);
const entryPoints = entries.map(({ file }) => `src/${file}.ts`);
const shared = {
  entryPoints,
  bundle: true,
  packages: 'external',
  // As a path it is no package, and so is bundled.
  alias: { '@di/helpers': join(ROOT, 'packages/helpers/src/index.ts') },
  platform: 'node',
  target: 'es2022',
  sourcemap: true,
};

/** Takes `async-context.browser.ts` wherever a source file asks for `async-context.ts`. */
const browserContext = {
  name: 'browser-context',
  setup(bundler) {
    bundler.onResolve({ filter: /\/async-context\.js$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace(/\.js$/, '.browser.ts')),
    }));
  },
};

rmSync('dist', { recursive: true, force: true });
await build({ ...shared, format: 'esm', splitting: true, outdir: 'dist/esm' });
for (const file of readdirSync('dist/esm').filter((name) => name.endsWith('.js'))) {
  const path = join('dist/esm', file);
  writeFileSync(path, restoreConstants(readFileSync(path, 'utf8')));
}
await build({ ...shared, format: 'cjs', outdir: 'dist/cjs' });
if (manifest.exports['.']?.browser) {
  const named = entries.map(({ file }) => [file === 'index' ? 'browser' : `${file}.browser`, `src/${file}.ts`]);
  const browser = { ...shared, entryPoints: Object.fromEntries(named), platform: 'browser', plugins: [browserContext] };
  await build({ ...browser, format: 'esm', outdir: 'dist/esm' });
  await build({ ...browser, format: 'cjs', outdir: 'dist/cjs' });
}

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', 'dist/esm'], { stdio: 'inherit' });
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: (path) => !/\.js(\.map)?$/.test(path) });
// The nearest package.json decides both the module format and whether a bundler may drop a file.
const { sideEffects } = manifest;
writeFileSync('dist/cjs/package.json', `${JSON.stringify({ type: 'commonjs', sideEffects: sideEffects !== false })}\n`);
