import { readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { temporaryFolder } from './servers.js';

const page = await readFile(new URL('../../../../../docs/guides/clients.md', import.meta.url), 'utf8');

/** The code of docs/guides/clients.md, by the heading that it stands under. */
export const examples = new Map(
  page.split(/^#+ /m).flatMap((section) => {
    const blocks = [...section.matchAll(/^```ts.*\n([\s\S]*?)^```/gm)];
    const [heading] = section.split('\n');
    if (blocks.length > 1) throw new Error(`"${heading}" has two examples. Give each a heading.`);
    return blocks.map(([, code]) => [heading, code]);
  }),
);

/** Compiles an example, and returns its module's URL. `prelude` defines what the example only declares. */
export async function moduleOf(heading, prelude = '') {
  if (!examples.has(heading)) throw new Error(`docs/guides/clients.md has no example under "${heading}".`);
  const folder = await temporaryFolder();
  await symlink(join(import.meta.dirname, '../../../node_modules'), join(folder, 'node_modules'), 'junction');
  const { code } = await transform(examples.get(heading), { loader: 'ts' });
  await writeFile(join(folder, 'example.mjs'), `${prelude}\n${code}`);
  return pathToFileURL(join(folder, 'example.mjs')).href;
}
