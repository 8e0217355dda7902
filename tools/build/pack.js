// Writes a tarball of each built public package to artifacts/, or to the folder given as the argument.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publicPackages, ROOT } from './packages.js';

const [, , folderGiven] = process.argv;
const destination = folderGiven ? resolve(folderGiven) : join(ROOT, 'artifacts');
if (!folderGiven) rmSync(destination, { recursive: true, force: true });
// Without scripts, because `prepack` would build each package and its dependencies again.
const pack = [join(ROOT, 'node_modules/pnpm/bin/pnpm.cjs'), 'pack', '--config.ignore-scripts=true'];
for (const { folder } of publicPackages()) {
  execFileSync(process.execPath, [...pack, '--pack-destination', destination], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
for (const file of readdirSync(destination)) console.log(join(folderGiven ?? 'artifacts', file));
