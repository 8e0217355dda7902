// Knex has no hook around a statement, so this file alone replaces `runner` on a copy of its client.
import { Readable } from 'node:stream';
import type { Knex } from 'knex';
import type { Driver, Gate } from './driver.js';
import { gatedStream } from './drivers/stream.js';
import { ownTransaction, unsupported } from './errors.js';

interface Compiled {
  bindings?: unknown;
}
interface Builder {
  toSQL(): Compiled | Compiled[];
}
interface Runner {
  run(): Promise<unknown>;
  stream(options?: unknown): Readable;
  pipe(writable: NodeJS.WritableStream, options?: unknown): unknown;
}

/** The driver for Knex on PostgreSQL. `db` has the type of the client. */
export function knexDriver<Client extends Pick<Knex, 'withUserParams'>>(): Driver<Client, Client, Knex.Transaction> {
  return {
    kind: 'function',
    refused: ['transaction', 'transactionProvider', 'batchInsert', 'destroy', 'withUserParams'],
    transaction(client, { isolation: isolationLevel, readOnly }, body) {
      // Knex takes a rejection with `undefined` for a wish to roll back quietly, and would resolve.
      const config = {
        doNotRejectOnRollback: false,
        ...(isolationLevel && { isolationLevel }),
        ...(readOnly && { readOnly }),
      };
      return knexOf(client).transaction(body, config);
    },
    execute: (tx, sql) => tx.raw(sql),
    createDb(client, gate) {
      const knex = knexOf(client);
      const db = knex.withUserParams(knex.userParams);
      if (db.client === knex.client) throw unsupported('knexDriver', 'Knex 3');
      db.client.runner = (builder: Builder) => gatedRunner(knex, gate, builder);
      db.client.transaction = () => Promise.reject(ownTransaction("Knex's transaction()"));
      return db as unknown as Client;
    },
  };
}

function knexOf(client: object): Knex {
  const knex = client as Knex;
  if (typeof knex.client?.runner !== 'function') throw unsupported('knexDriver', 'an instance of Knex 3');
  return knex;
}

function gatedRunner(knex: Knex, gate: Gate<Knex.Transaction>, builder: Builder): Runner {
  // Compiled here, in the caller's scope: Knex would call the builder's callbacks once it has a connection.
  const compile = (): [Compiled | Compiled[], unknown] => {
    const compiled = builder.toSQL();
    return [compiled, (compiled as Compiled).bindings];
  };
  const runnerFor = (
    tx: Knex | undefined,
    compiled: Compiled | Compiled[],
    bindings: unknown,
    connected?: () => void,
  ): Runner => {
    const toSQL = (): Compiled | Compiled[] => {
      connected?.();
      return Array.isArray(compiled) ? compiled : Object.assign(compiled, { bindings });
    };
    return (tx ?? knex).client.runner(Object.assign(Object.create(builder), { toSQL }));
  };
  const stream = (options?: unknown): Readable => {
    if (typeof options === 'function')
      throw unsupported('knexDriver', 'stream() without a handler: use the stream that it returns');
    const [compiled, values] = compile();
    return Readable.from(
      gatedStream(gate, values, (tx, bindings, read) => read(runnerFor(tx, compiled, bindings).stream(options))),
    );
  };
  return {
    async run() {
      const [compiled, values] = compile();
      return gate.run(values, (tx, bindings, connected) => runnerFor(tx, compiled, bindings, connected).run());
    },
    stream,
    pipe: (writable, options) => stream(options).pipe(writable),
  };
}
