import { AsyncLocalStorage } from 'node:async_hooks';
import type { Driver } from '@di/transaction';
import type { Subject } from '../../subject.js';

type Rows = { step: number }[];

/** A database library, as the row `transaction` uses it. */
export interface Orm<Client, Db> {
  connect(url: string): Client | Promise<Client>;
  close(client: Client): Promise<unknown>;
  /** The one statement. */
  read(db: Db): PromiseLike<Rows>;
  /** Runs `read` in the library's own transaction. */
  transaction(client: Client, read: (db: Db) => PromiseLike<Rows>): PromiseLike<Rows>;
  driver(): Driver<Client, Db, unknown>;
}

/** The same statement in `transaction` of `@di/transaction`, and in the library's own with nothing of ours running. */
export function pair<Client extends object, Db>(orm: Orm<Client, Db>): [ours: Subject, own: Subject] {
  const subject = (prepare: (client: Client) => Promise<() => PromiseLike<Rows>>): Subject => ({
    async transaction(url) {
      const client = await orm.connect(url);
      const run = await prepare(client);
      return { step: async (n) => n + ((await run())[0]?.step ?? 0), close: () => orm.close(client) };
    },
  });
  const ours = subject(async (client) => {
    const { provide } = await import('@di/core');
    const { provideTransactions } = await import('@di/transaction');
    const handle = provide<object>(() => client, { kind: orm.driver().kind, dispose: false }) as Client;
    const { db, transaction } = provideTransactions(handle, orm.driver());
    return () => transaction(() => orm.read(db));
  });
  const warm = async (): Promise<void> => (await import('../di-warm.js')).warm();
  const own = subject(async (client) => {
    // A storage in use makes every promise dearer on Node 20. It is on for both, so the ratio shows only our own cost.
    const storage = new AsyncLocalStorage<object>();
    return () => storage.run({}, () => orm.transaction(client, orm.read));
  });
  return [{ ...ours, warm }, own];
}
