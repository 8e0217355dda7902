// Writes one tarball for each public package to artifacts/.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';

const artifacts = resolve('artifacts');
rmSync(artifacts, { recursive: true, force: true });
for (const name of readdirSync('packages')) {
  const cwd = resolve('packages', name);
  if (JSON.parse(readFileSync(resolve(cwd, 'package.json'), 'utf8')).private) continue;
  execFileSync('pnpm', ['pack', '--pack-destination', artifacts], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}
for (const file of readdirSync(artifacts)) console.log(`artifacts/${file}`);
