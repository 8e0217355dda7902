import { readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { basename } from 'node:path';

const SHOWN = 20;

/** Lists the functions of a CPU profile that most samples fell in. One that V8 inlined may count for its caller. */
export function hottest(file: string): string {
  const { nodes }: Profiler.Profile = JSON.parse(readFileSync(file, 'utf8'));
  const hits = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    const place = callFrame.url && `${basename(callFrame.url)}:${callFrame.lineNumber + 1}`;
    const name = `${callFrame.functionName || '(anonymous)'} ${place}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  return top.map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`).join('\n');
}
