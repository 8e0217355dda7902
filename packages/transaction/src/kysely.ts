// `db` is a Kysely of its own, whose dialect hands each compiled query to the client's executor or a transaction's.
import {
  type DatabaseConnection,
  Kysely,
  type Driver as KyselyDriver,
  type QueryExecutor,
  type QueryResult,
  sql,
} from 'kysely';
import type { Driver, Gate } from './driver.js';
import { gatedStream } from './drivers/stream.js';
import { ownTransaction, unsupported } from './errors.js';

type Executing = Pick<Kysely<unknown>, 'getExecutor'>;

/** The driver for Kysely on PostgreSQL. `db` has the type of the client. */
export function kyselyDriver<Client extends Executing>(): Driver<Client, Client, Executing> {
  return {
    refused: ['transaction', 'startTransaction', 'connection', 'destroy', Symbol.asyncDispose],
    transaction(client, { isolation, readOnly }, body) {
      let builder = kyselyOf(client).transaction();
      if (isolation) builder = builder.setIsolationLevel(isolation);
      if (readOnly) builder = builder.setAccessMode('read only');
      return builder.execute(body);
    },
    execute: (tx, text) => sql.raw(text).execute(tx),
    createDb(client, gate) {
      const executor = kyselyOf(client).getExecutor();
      const dialect = {
        createAdapter: () => executor.adapter,
        createDriver: () => driverOf(gatedConnection(executor, gate)),
        createIntrospector: () => kyselyOf(client).introspection,
        createQueryCompiler: () => executor,
      };
      return new Kysely({ dialect, plugins: [...executor.plugins] }) as unknown as Client;
    },
  };
}

function kyselyOf(client: Executing): Kysely<unknown> {
  if (typeof client.getExecutor !== 'function') throw unsupported('kyselyDriver', 'an instance of Kysely');
  return client as Kysely<unknown>;
}

function gatedConnection(executor: QueryExecutor, gate: Gate<Executing>): DatabaseConnection {
  return {
    executeQuery: (query, ...options) =>
      gate.run(query.parameters, (tx, parameters, connected) =>
        (tx?.getExecutor() ?? executor).provideConnection((connection) => {
          connected?.();
          return connection.executeQuery({ ...query, parameters }, ...options);
        }),
      ),
    streamQuery: <Row>(...[query, ...options]: Parameters<DatabaseConnection['streamQuery']>) =>
      gatedStream<Executing, readonly unknown[], QueryResult<Row>>(gate, query.parameters, (tx, parameters, read) =>
        (tx?.getExecutor() ?? executor).provideConnection((connection) =>
          read(connection.streamQuery({ ...query, parameters }, ...options)),
        ),
      ),
  };
}

function driverOf(connection: DatabaseConnection): KyselyDriver {
  const nothing = async (): Promise<void> => {};
  // Reached through what `withSchema` or `withPlugin` returned.
  const refuse = (): Promise<never> => Promise.reject(ownTransaction("Kysely's transaction()"));
  return {
    init: nothing,
    acquireConnection: async () => connection,
    releaseConnection: nothing,
    destroy: nothing,
    beginTransaction: refuse,
    commitTransaction: refuse,
    rollbackTransaction: refuse,
  };
}
