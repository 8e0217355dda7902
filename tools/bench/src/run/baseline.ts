import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageDir } from '../paths.js';

/** A copy of the built benchmark. Disposing it deletes it. */
export interface BaselineCopy extends Disposable {
  folder: string;
}

/**
 * Copies the built benchmark to a folder whose `@di/*` are links into another checkout. The folder is inside this
 * package, so the work and every other library stay the same, and the process needs no loader that ours does not have.
 */
export function copyForBaseline(checkout: string): BaselineCopy {
  const names = readdirSync(join(packageDir, 'node_modules/@di'));
  // Node would look further up for a package that is missing there, and measure ours against itself.
  const unbuilt = names.find((name) => !existsSync(join(checkout, 'packages', name, 'dist')));
  if (unbuilt) throw new Error(`--baseline has no packages/${unbuilt}/dist. Run \`npm run build\` in ${checkout}.`);

  const cache = join(packageDir, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'baseline-'));
  cpSync(join(packageDir, 'dist'), join(folder, 'dist'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(folder, 'node_modules/@di'), { recursive: true });
  for (const name of names) {
    symlinkSync(join(checkout, 'packages', name), join(folder, 'node_modules/@di', name), 'junction');
  }
  return { folder, [Symbol.dispose]: () => rmSync(folder, { recursive: true }) };
}
