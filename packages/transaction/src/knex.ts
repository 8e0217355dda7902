// Knex has no hook around a statement, so this file alone makes an heir of the instance, whose client has another `runner`.
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Knex } from 'knex';
import type { BeginOptions, Driver, Gate } from './driver.js';
import { refuseControl } from './drivers/control.js';
import { failingWithConnection } from './drivers/cursor.js';
import { ownTransaction, unsupported } from './errors.js';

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
  /** Knex's pool hands out no connection that has this. */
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
    transaction: (client, options, body) => transaction(knexOf(client), options, body),
    execute: (tx, sql) => tx.raw(sql),
    createDb: (client, gate) => gatedKnex(knexOf(client), gate) as unknown as Client,
  };
}

function knexOf(client: object): Knex {
  const knex = client as Knex;
  if (typeof knex.client?.runner !== 'function') throw unsupported('knexDriver', 'an instance of Knex 3');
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

/** On a connection that is taken here, because Knex would put one that could not roll back into the pool again. */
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
        // Its next statement is ROLLBACK, and Knex does not tell whether that got an answer.
        const query = tx.client.query.bind(tx.client);
        tx.client.query = async (...args: unknown[]) => {
          const result = await query(...args);
          mayBeOpen = false;
          return result;
        };
        throw error;
      }
    };
    // Knex takes a rejection with `undefined` for a wish to roll back quietly, and would resolve.
    const config = {
      connection,
      doNotRejectOnRollback: false,
      ...(isolationLevel && { isolationLevel }),
      ...(readOnly && { readOnly }),
    };
    try {
      // After a failed BEGIN it rejects, and still calls back.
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

/** Knex's own copy, `withUserParams`, clones the client in depth, which is too slow for each transaction. */
function gatedKnex(knex: Knex, gate: Gate<Knex.Transaction>): Knex {
  const client = Object.create(knex.client);
  client.runner = (builder: Builder) => gatedRunner(knex, gate, builder);
  client.transaction = () => Promise.reject(ownTransaction("Knex's transaction()"));
  const context = Object.create(Reflect.get(knex, 'context') ?? null, { client: { value: client } });
  const table = (name?: string, options?: object): unknown =>
    name ? client.queryBuilder().table(name, options) : client.queryBuilder();
  const db: Knex = Object.defineProperty(Object.setPrototypeOf(table, knex), 'context', { value: context });
  if (db.client !== client) throw unsupported('knexDriver', 'Knex 3');
  return db;
}

function gatedRunner(knex: Knex, gate: Gate<Knex.Transaction>, builder: Builder): Runner {
  // Compiled here, in the caller's scope: Knex would call the builder's callbacks once it has a connection.
  const compile = (): [Compiled | Compiled[], unknown] => {
    const compiled = builder.toSQL();
    refuseControl((compiled as Compiled).sql);
    return [compiled, (compiled as Compiled).bindings];
  };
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
          // Knex releases a stream's connection twice, the second time from under whoever has it by then.
          const lender = Object.assign(Object.create(client), {
            acquireConnection: async () => connection,
            releaseConnection: async () => {},
            // Knex drops the error of a stream that cannot start, whose reader would wait for ever.
            stream: (...args: Parameters<Knex.Client['stream']>) =>
              client.stream(...args).catch((error: Error) => rows.destroy(error)),
          });
          const rows = runnerFor(lender, compiled, bindings).stream(options) as Readable;
          return read(failingWithConnection(rows, (sql) => connection.query(sql)));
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
