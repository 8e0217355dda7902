import { mkdirSync, writeFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { basename, join } from 'node:path';
import { profileDir } from '../paths.js';

const SHOWN = 30;

/** Lists the functions that most samples fell in. One that V8 inlined may count for its caller. */
function hottest({ nodes }: Profiler.Profile): string {
  const hits = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    if (callFrame.functionName === '(idle)') continue;
    const place = callFrame.url && `${basename(callFrame.url)}:${callFrame.lineNumber + 1}`;
    const name = `${callFrame.functionName || '(anonymous)'} ${place}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  return top.map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`).join('\n');
}

/** Saves a CPU profile for Chrome's DevTools, and prints its hottest functions. */
export function reportProfile(name: string, profile: Profiler.Profile): void {
  const file = join(profileDir, `${name}.cpuprofile`);
  mkdirSync(profileDir, { recursive: true });
  writeFileSync(file, JSON.stringify(profile));
  console.error(`\n${file}\n${hottest(profile)}\n`);
}
