// Knex has no hook around a statement, so this file alone makes an heir of the instance, whose client has another `runner`.
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Knex } from 'knex';
import type { Driver, Gate } from './driver.js';
import { refuseControl } from './drivers/control.js';
import { ownTransaction, unsupported } from './errors.js';

interface Compiled {
  sql?: string;
  bindings?: unknown;
}
interface Builder {
  toSQL(): Compiled | Compiled[];
}
interface Runner {
  run(): Promise<unknown>;
  stream(options?: unknown): unknown;
  pipe(writable: NodeJS.WritableStream, options?: unknown): unknown;
}

/** The driver for Knex on PostgreSQL. `db` has the type of the client. */
export function knexDriver<Client extends Pick<Knex, 'withUserParams'>>(): Driver<Client, Client, Knex.Transaction> {
  return {
    kind: 'function',
    refused: ['transaction', 'transactionProvider', 'batchInsert', 'destroy', 'withUserParams', 'on', 'once'],
    transaction(client, { isolation: isolationLevel, readOnly }, body) {
      // Knex takes a rejection with `undefined` for a wish to roll back quietly, and would resolve.
      const config = {
        doNotRejectOnRollback: false,
        ...(isolationLevel && { isolationLevel }),
        ...(readOnly && { readOnly }),
      };
      // After a failed BEGIN it rejects, releases the connection, and still calls back.
      return knexOf(client).transaction((tx) => (tx.isCompleted() ? undefined : body(tx)), config);
    },
    execute: (tx, sql) => tx.raw(sql),
    createDb: (client, gate) => gatedKnex(knexOf(client), gate) as unknown as Client,
  };
}

function knexOf(client: object): Knex {
  const knex = client as Knex;
  if (typeof knex.client?.runner !== 'function') throw unsupported('knexDriver', 'an instance of Knex 3');
  return knex;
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
    tx: Knex | undefined,
    compiled: Compiled | Compiled[],
    bindings: unknown,
    connected: (() => void) | undefined,
  ): Runner => {
    const toSQL = (): Compiled | Compiled[] => {
      connected?.();
      return Array.isArray(compiled) ? compiled : Object.assign(compiled, { bindings });
    };
    return (tx ?? knex).client.runner(Object.assign(Object.create(builder), { toSQL }));
  };
  const stream = (options?: unknown): Readable => {
    const [compiled, values] = compile();
    return Readable.from(
      gate.stream(values, (tx, bindings, connected, read) =>
        read(runnerFor(tx, compiled, bindings, connected).stream(options) as Readable),
      ),
    );
  };
  return {
    async run() {
      const [compiled, values] = compile();
      return gate.run(values, (tx, bindings, connected) => runnerFor(tx, compiled, bindings, connected).run());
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
