import { setTimeout as sleep } from 'node:timers/promises';
import { provide } from '@di/core';

export interface Mail {
  from: string;
  to: string;
  text: string;
}

/** Prints mail where a real program would talk to an SMTP server. */
export class Transport {
  #delivered = 0;

  async deliver(mail: Mail): Promise<void> {
    await sleep(1);
    this.#delivered++;
    console.log(`  ${mail.from} → ${mail.to}: ${mail.text}`);
  }

  close(): void {
    console.log(`  transport closed after ${this.#delivered} mails`);
  }
}

/**
 * `external`, as a real SMTP client should be: it may queue a mail, and read it during another request. `live`, so that a
 * test which forgets to fake it fails, and sends nothing.
 */
export const transport: Transport = provide(() => new Transport(), {
  external: true,
  live: true,
  dispose: (it) => it.close(),
});
