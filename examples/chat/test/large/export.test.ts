import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { createDatabase } from '../support/database.js';
import { spawnServer } from '../support/server.js';

const residentMiB = (pid) => Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024);

test('a million rows are exported in flat memory', { timeout: 300_000 }, async () => {
  const database = await createDatabase();
  const { open, pid } = await spawnServer({ DATABASE_URL: database.url, NODE_OPTIONS: '--max-old-space-size=48' });
  await database.fill(1_000_000, 100);

  const memory = [];
  let lines = 0;
  let size = 0;
  let end = '';
  for await (const chunk of await open('/api/messages.csv')) {
    lines += chunk.split('\n').length - 1;
    size += chunk.length;
    end = (end + chunk).slice(-200);
    if (lines > (memory.length + 1) * 200_000) memory.push(residentMiB(pid));
  }
  console.log(`${Math.round(size / 2 ** 20)} MiB of CSV. Resident MiB after each 200,000 rows: ${memory.join(', ')}`);

  expect(lines).toBe(1_000_001);
  expect(end).toContain('\r\n"1000000",');
  // The heap limit does not count buffers. Keeping the CSV of the last 800,000 rows would take over 100 MiB.
  expect(memory.at(-1) - memory[0]).toBeLessThan(60);
});
