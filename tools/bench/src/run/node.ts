import { execSync } from 'node:child_process';
import { tmpdir } from 'node:os';

/** A Node binary. */
export interface NodeBinary {
  major: number;
  version: string;
  path: string;
}

/** The running Node if it is of that major version. Any other comes from npm at first use, and stays in npx's cache. */
export function nodeBinary(major: number): NodeBinary {
  if (process.version.startsWith(`v${major}.`)) return { major, version: process.version, path: process.execPath };
  const command = `npx --yes --prefer-offline --package=node@${major} node -p "JSON.stringify([process.version, process.execPath])"`;
  const printed = execSync(command, { cwd: tmpdir(), encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const [version, path]: [string, string] = JSON.parse(printed);
  if (!version.startsWith(`v${major}.`)) throw new Error(`npx gave Node ${version} for node@${major}.`);
  return { major, version, path };
}
