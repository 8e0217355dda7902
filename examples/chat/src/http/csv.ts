import { provide } from '@di/core';
import { stringify } from 'csv-stringify/sync';
import { config } from '../config.js';
import { messages } from '../messages.js';
import { HttpError } from './errors.js';

const downloads = provide(() => ({ running: 0 }), { name: 'downloads' });

/** A download holds a connection for as long as its client takes, so downloads get at most half of the pool. */
export const downloadSlot: object = provide(
  () => {
    if (downloads.running + 1 > config.poolSize / 2) throw new HttpError(429, 'Too many exports are running.');
    downloads.running++;
    return { [Symbol.dispose]: () => downloads.running-- };
  },
  { name: 'downloadSlot', scope: 'request', uses: [downloads, config] },
);

/** Every message as CSV, one batch in memory at a time. */
export async function* messagesCsv(): AsyncGenerator<string> {
  // The byte-order mark tells Excel that this is UTF-8. It waits for the first batch: until then a failure is a 500.
  let header = '\uFEFFid,sent_at,author,text\r\n';
  for await (const batch of messages.all()) {
    const rows = batch.map(({ id, sentAt, author, text }) => [id, sentAt.toISOString(), asText(author), asText(text)]);
    yield header + stringify(rows, { quoted: true, record_delimiter: 'windows' });
    header = '';
  }
  if (header) yield header;
}

/** An apostrophe keeps a spreadsheet from running a cell as a formula, even if it trims the cell first. */
function asText(cell: string): string {
  return /^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell;
}
