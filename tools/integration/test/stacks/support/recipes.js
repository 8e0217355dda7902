// Runs the manual's own code, so that a recipe cannot differ from what is tested.
import { readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { onTestFinished, vi } from 'vitest';
import { temporaryFolder } from '../../clients/support/servers.js';

const ROOT = join(import.meta.dirname, '../../../../..');

/** Imports the example under a heading of a page in docs/frameworks. `declared` holds what the example only declares. */
export async function recipe(page, heading, declared = {}) {
  const sections = (await readFile(join(ROOT, 'docs/frameworks', page), 'utf8')).split(/^#+ /m);
  const source = sections
    .find((section) => section.startsWith(`${heading}\n`))
    ?.match(/^```ts.*\n([\s\S]*?)^```/m)?.[1];
  if (!source) throw new Error(`docs/frameworks/${page} has no example under "${heading}".`);
  for (const [name, value] of Object.entries(declared)) vi.stubGlobal(name, value);
  onTestFinished(() => vi.unstubAllGlobals());
  const folder = await temporaryFolder();
  await symlink(join(ROOT, 'tools/integration/node_modules'), join(folder, 'node_modules'), 'junction');
  const { code } = await transform(source, { loader: 'ts' });
  // Vite would take graphql's ES modules, where Node gives the servers its CommonJS build.
  await writeFile(join(folder, 'recipe.mjs'), code.replace('from "graphql"', 'from "graphql/index.js"'));
  return import(join(folder, 'recipe.mjs'));
}
