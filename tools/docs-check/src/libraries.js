// An example may import any workspace package, and any library that a workspace depends on.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../../..');

function workspaces() {
  const folders = ['packages', 'examples', 'tools']
    .map((group) => join(ROOT, group))
    .filter(existsSync)
    .flatMap((group) => readdirSync(group).map((name) => join(group, name)));
  return [ROOT, ...folders]
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }));
}

/** Fills `project`'s node_modules with links. Of two versions of a library, a public package's wins. */
export function linkLibraries(project) {
  const link = (name, target) => {
    const path = join(project, 'node_modules', name);
    if (existsSync(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(target), path, 'junction');
  };
  const all = workspaces();
  const published = all.filter(({ manifest }) => !manifest.private);
  for (const { folder, manifest } of published) link(manifest.name, folder);
  for (const { folder, manifest } of [...published, ...all]) {
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
      link(name, join(folder, 'node_modules', name));
    }
  }
}
