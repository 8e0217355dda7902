import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { command } from './command.js';

function find() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['chromium', 'chromium-browser'].flatMap((name) => folders.map((each) => join(each, name))).find(existsSync);
}

/** The path of Chromium. Where it is missing, root gets Debian's package installed. */
export async function chromiumPath() {
  if (!find() && process.getuid?.() === 0) {
    const apt = ['apt-get', '-o', 'DPkg::Lock::Timeout=300', '-qq'];
    await command([...apt, 'update'], '/');
    await command([...apt, 'install', '-y', '--no-install-recommends', 'chromium'], '/', {
      DEBIAN_FRONTEND: 'noninteractive',
    });
  }
  const path = find();
  if (!path) throw new Error('Chromium is not on PATH. On Debian: sudo apt-get install chromium');
  return path;
}
