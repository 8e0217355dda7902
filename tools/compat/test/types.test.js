import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { consumer, installed, run, specifiers } from './consumer.js';

const compilers = { 5: installed('typescript-5/bin/tsc'), 7: installed('typescript/bin/tsc') };
const setups = {
  'nodenext, as ESM': { type: 'module', module: 'nodenext', build: 'esm' },
  'nodenext, as CommonJS': { type: 'commonjs', module: 'nodenext', build: 'cjs' },
  bundler: { type: 'module', module: 'esnext', moduleResolution: 'bundler', build: 'esm' },
};

/** Faults within other libraries' declarations, which @types/koa has, are not ours to fail on. */
const THIRD_PARTY = /^node_modules\/(?!@di\/)/;

/** Type-checks consumer/types and every entry, declaration files included. Gives the files that were read. */
async function typeCheck(version, { type, build: _, ...options }, files = ['usage.ts', 'entries.ts']) {
  const project = mkdtempSync(join(consumer, 'types-'));
  cpSync(join(consumer, 'types'), project, { recursive: true });
  const entries = [...specifiers, '@di/http/next', '@di/testing/jest'].map(
    (specifier, index) => `export * as entry${index} from '${specifier}';\n`,
  );
  // With `declaration`, so that a user's exports must be nameable from the public types.
  const strict = { strict: true, exactOptionalPropertyTypes: true, skipDefaultLibCheck: true, declaration: true };
  const compilerOptions = { ...strict, target: 'es2022', types: ['node'], outDir: 'out', ...options };
  writeFileSync(join(project, 'entries.ts'), entries.join(''));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type }));
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const tsc = [process.execPath, compilers[version], '--project', project, '--listFiles'];
  const output = await run(tsc).catch((error) => error.message);
  const errors = output.split('\n').filter((line) => line.includes('error TS') && !THIRD_PARTY.test(line));
  expect(errors).toEqual([]);
  return output;
}

describe.each(Object.keys(compilers))('TypeScript %s', (version) => {
  test.each(Object.entries(setups))('has the types of every entry under %s', async (_, setup) => {
    expect(await typeCheck(version, setup)).toContain(`@di/core/dist/${setup.build}/index.d.ts`);
  });

  test("takes @di/lint for a plug-in of ESLint's", async () => {
    expect(await typeCheck(version, setups['nodenext, as ESM'], ['lint.ts'])).toContain('@di/lint/dist/esm/index.d.ts');
  });

  test("checks a browser project that lacks Node's types", async () => {
    const files = await typeCheck(version, { ...setups.bundler, types: [], customConditions: ['browser'] }, [
      'core.ts',
    ]);
    expect(files).not.toContain('@types/node');
  });
});
