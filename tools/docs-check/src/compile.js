// Type-checks examples and writes their JavaScript beside them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node } from './node.js';

const TIMEOUT_MS = 300_000;
const STRICT = {
  strict: true,
  module: 'nodenext',
  moduleDetection: 'force',
  target: 'es2022',
  lib: ['es2023', 'esnext.disposable'],
  types: ['node'],
  skipLibCheck: true,
  inlineSourceMap: true,
};
const LEGACY = { ...STRICT, experimentalDecorators: true, emitDecoratorMetadata: true };

const isLegacy = (example) => example.markers.includes('legacy-decorators');

/** An example that adds to the types of a library or of the globals must not do so for the others. */
const programOf = (example) =>
  /^declare (module|global)\b/m.test(example.code) ? example.folder : isLegacy(example) ? 'legacy' : 'standard';

/** Gives a failure for each example with type errors. */
export async function compile(project, examples) {
  const failures = [];
  for (const program of new Set(examples.map(programOf))) {
    const members = examples.filter((example) => programOf(example) === program);
    const files = members.map(({ source }) => source);
    const config = `tsconfig.${program}.json`;
    const compilerOptions = members.some(isLegacy) ? LEGACY : STRICT;
    writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }));
    const tsc = ['node_modules/typescript/bin/tsc', '--project', config, '--pretty', 'false'];
    const { ok, output } = await node(tsc, project, TIMEOUT_MS);
    if (ok) continue;
    const diagnostics = output.split(/\n(?=\S)/);
    const found = members.flatMap((example) => {
      const own = diagnostics.filter((diagnostic) => diagnostic.startsWith(`${example.source}(`));
      return own.length > 0 ? [{ example, output: own.join('\n') }] : [];
    });
    if (found.length === 0) throw new Error(`tsc failed outside the examples:\n${output}`);
    failures.push(...found);
  }
  return failures;
}
