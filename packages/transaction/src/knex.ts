// Knex has no hook around a statement, but it executes each query builder with `client.runner(builder)`. So `db`
// inherits from the application's Knex instance, and has a client whose `runner` sends through the gate.
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Knex } from 'knex';
import type { BeginOptions, Driver, Gate } from './driver.js';
import { failOnBrokenConnection } from './drivers/cursor.js';
import { refuseTransactionControl } from './drivers/transaction-control.js';
import { bypassesTransaction, unsupportedClient } from './errors.js';

interface Compiled {
  sql?: string;
  bindings?: unknown;
}
interface Builder {
  toSQL(): Compiled | Compiled[];
}
interface Connection {
  query(sql: string): Promise<unknown>;
  __knexTxId?: string | undefined;
  /** If this is set, Knex's pool does not hand out the connection again. */
  __knex__disposed?: string;
}
interface Runner {
  run(): Promise<unknown>;
  stream(options?: unknown): unknown;
  pipe(writable: NodeJS.WritableStream, options?: unknown): unknown;
}

/** The driver for Knex on PostgreSQL. `db` has the same type as your client. */
export function knexDriver<Client extends Pick<Knex, 'withUserParams'>>(): Driver<Client, Client, Knex.Transaction> {
  return {
    kind: 'function',
    refused: ['transaction', 'transactionProvider', 'batchInsert', 'destroy', 'withUserParams', 'on', 'once'],
    transaction: (client, options, body) => transaction(requireKnex(client), options, body),
    execute: (tx, sql) => tx.raw(sql),
    createDb: (client, gate) => gatedKnex(requireKnex(client), gate) as unknown as Client,
  };
}

function requireKnex(client: object): Knex {
  const knex = client as Knex;
  if (typeof knex.client?.runner !== 'function') throw unsupportedClient('knexDriver', 'an instance of Knex 3');
  return knex;
}

async function withConnection<Result>(
  client: Knex.Client,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const connection = await client.acquireConnection();
  try {
    return await work(connection);
  } finally {
    await client.releaseConnection(connection);
  }
}

/** Acquires the connection itself, because Knex would return a connection to the pool even if its ROLLBACK failed. */
function transaction(
  knex: Knex,
  { isolation: isolationLevel, readOnly }: BeginOptions,
  body: (tx: Knex.Transaction) => Promise<void>,
): Promise<void> {
  return withConnection(knex.client, async (connection) => {
    let mayBeOpen = true;
    const run = async (tx: Knex.Transaction): Promise<void> => {
      try {
        await body(tx);
        mayBeOpen = false;
      } catch (error) {
        // Knex sends ROLLBACK next, and does not report whether it succeeded. Wrapping `query` finds that out.
        const query = tx.client.query.bind(tx.client);
        tx.client.query = async (...args: unknown[]) => {
          const result = await query(...args);
          mayBeOpen = false;
          return result;
        };
        throw error;
      }
    };
    const config = {
      connection,
      // By default, Knex rolls back and then resolves if the body rejects with `undefined`.
      doNotRejectOnRollback: false,
      ...(isolationLevel && { isolationLevel }),
      ...(readOnly && { readOnly }),
    };
    try {
      // If BEGIN fails, Knex rejects but still calls the callback, with a transaction that is completed.
      await knex.transaction((tx) => (tx.isCompleted() ? undefined : run(tx)), config);
    } finally {
      connection.__knexTxId = undefined;
      if (mayBeOpen) {
        connection.__knex__disposed = 'It may be in a transaction.';
        knex.client.destroyRawConnection(connection).catch(() => {});
      }
    }
  });
}

/**
 * Makes `db` by inheritance. Knex's `withUserParams` would clone the client deeply, which is too slow per transaction.
 */
function gatedKnex(knex: Knex, gate: Gate<Knex.Transaction>): Knex {
  const client = Object.create(knex.client);
  client.runner = (builder: Builder) => gatedRunner(knex, gate, builder);
  client.transaction = () => Promise.reject(bypassesTransaction("Knex's transaction()"));
  const context = Object.create(Reflect.get(knex, 'context') ?? null, { client: { value: client } });
  const table = (name?: string, options?: object): unknown =>
    name ? client.queryBuilder().table(name, options) : client.queryBuilder();
  const db: Knex = Object.defineProperty(Object.setPrototypeOf(table, knex), 'context', { value: context });
  if (db.client !== client) throw unsupportedClient('knexDriver', 'Knex 3');
  return db;
}

function gatedRunner(knex: Knex, gate: Gate<Knex.Transaction>, builder: Builder): Runner {
  // The query is compiled before it goes to the gate, so that the builder's callbacks run in the caller's scope. Knex
  // would compile it only once it has a connection.
  const compile = (): [Compiled | Compiled[], unknown] => {
    const compiled = builder.toSQL();
    refuseTransactionControl((compiled as Compiled).sql);
    return [compiled, (compiled as Compiled).bindings];
  };
  // Makes Knex's own runner for the compiled query. A runner calls `toSQL` when it has its connection, which is also
  // the moment to call `connected`.
  const runnerFor = (
    client: Knex.Client,
    compiled: Compiled | Compiled[],
    bindings: unknown,
    connected?: () => void,
  ): Runner => {
    const toSQL = (): Compiled | Compiled[] => {
      connected?.();
      return Array.isArray(compiled) ? compiled : Object.assign(compiled, { bindings });
    };
    return client.runner(Object.assign(Object.create(builder), { toSQL }));
  };
  const stream = (options?: unknown): Readable => {
    const [compiled, values] = compile();
    return Readable.from(
      gate.stream(values, (tx, bindings, connected, read) => {
        const { client } = tx ?? knex;
        return withConnection(client, (connection) => {
          connected?.();
          // Knex releases a stream's connection twice, and by the second time another caller may be using it. So the
          // stream gets a client that always uses this connection, and never releases it.
          const singleConnectionClient = Object.assign(Object.create(client), {
            acquireConnection: async () => connection,
            releaseConnection: async () => {},
            // Knex swallows the error of a stream that cannot start, so its reader would wait for ever.
            stream: (...args: Parameters<Knex.Client['stream']>) =>
              client.stream(...args).catch((error: Error) => rows.destroy(error)),
          });
          const rows = runnerFor(singleConnectionClient, compiled, bindings).stream(options) as Readable;
          return read(failOnBrokenConnection(rows, (sql) => connection.query(sql)));
        });
      }),
    );
  };
  return {
    async run() {
      const [compiled, values] = compile();
      return gate.run(values, (tx, bindings, connected) =>
        runnerFor((tx ?? knex).client, compiled, bindings, connected).run(),
      );
    },
    stream(optionsOrHandler) {
      if (typeof optionsOrHandler !== 'function') return stream(optionsOrHandler);
      const rows = stream();
      optionsOrHandler(rows);
      return finished(rows);
    },
    pipe: (writable, options) => stream(options).pipe(writable),
  };
}
