import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The root of the repository. */
export const ROOT = join(import.meta.dirname, '../..');

/** The entries of a manifest's `exports`: what users import, and the name of its file in src/ and dist/. */
export function entriesOf(manifest) {
  return Object.keys(manifest.exports)
    .filter((path) => path !== './package.json')
    .map((path) => ({ specifier: manifest.name + path.slice(1), file: path === '.' ? 'index' : path.slice(2) }));
}

/** The entries that users may import. `@di/core/internal` is only for our own packages. */
export function publicEntriesOf(manifest) {
  return entriesOf(manifest).filter(({ file }) => file !== 'internal');
}

/** The packages that users install. */
export function publicPackages() {
  return readdirSync(join(ROOT, 'packages'))
    .map((name) => join(ROOT, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }))
    .filter(({ manifest }) => !manifest.private);
}
