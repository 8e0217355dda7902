// Packs the packages and installs them, with the pinned tools, in a copy of consumer/ outside the checkout.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../build/packages.js';
import { command } from './command.js';

export default async function setup(project) {
  if (`${process.platform} ${process.arch}` !== 'linux x64') {
    throw new Error(
      'The compatibility tests need Linux on x64: they install builds of Node, Bun, Deno and workerd for it.',
    );
  }
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'di-compat-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const consumer = join(folder, 'consumer');
    cpSync(join(import.meta.dirname, '../consumer'), consumer, { recursive: true });
    const packed = await command([process.execPath, 'tools/build/pack.js', join(folder, 'artifacts')], ROOT);
    const tarballs = packed.trim().split('\n');
    // Without links in .bin, where three packages would each claim `node`.
    const flags = ['--ignore-scripts', '--no-bin-links', '--prefer-offline', '--no-audit', '--no-fund'];
    await command(['npm', 'install', ...flags, ...tarballs], consumer);
  } catch (error) {
    remove();
    throw error;
  }
  project.provide('folder', folder);
  return process.env.KEEP_CONSUMER ? () => console.log(`Kept ${folder}`) : remove;
}
