// `db` is a second Kysely instance with the client's query compiler and plugins. Its only connection is one that sends
// each statement through the gate. Kysely's classes are taken from the client rather than imported, so that they come
// from the application's copy of Kysely, whether that is the ES module or the CommonJS one.
import type {
  CompiledQuery,
  DatabaseConnection,
  DatabaseIntrospector,
  Kysely,
  QueryExecutor,
  QueryResult,
  TransactionBuilder,
} from 'kysely';
import type { Driver, Gate } from './driver.js';
import { failOnBrokenConnection } from './drivers/cursor.js';
import { refuseTransactionControl } from './drivers/transaction-control.js';
import { bypassesTransaction, unsupportedClient } from './errors.js';

type Executing = Pick<Kysely<unknown>, 'getExecutor'>;

/** The driver for Kysely on PostgreSQL. `db` has the same type as your client. */
export function kyselyDriver<Client extends Executing>(): Driver<Client, Client, DatabaseConnection> {
  return {
    refused: ['transaction', 'startTransaction', 'connection', 'destroy', Symbol.asyncDispose],
    transaction(client, { isolation, readOnly }, body) {
      let builder = requireKysely(client).transaction();
      if (isolation) builder = builder.setIsolationLevel(isolation);
      if (readOnly) builder = builder.setAccessMode('read only');
      return runTransaction(builder, body);
    },
    execute: (connection, sql) => connection.executeQuery(rawQuery(sql)),
    createDb: (client, gate) => gatedKysely(requireKysely(client), gate) as unknown as Client,
  };
}

function requireKysely(client: Executing): Kysely<unknown> {
  if (typeof client.getExecutor !== 'function') throw unsupportedClient('kyselyDriver', 'an instance of Kysely');
  return client as Kysely<unknown>;
}

/**
 * Runs `body` in a Kysely transaction, and rejects with the error of COMMIT if that fails. When the connection breaks
 * during COMMIT, Kysely tries ROLLBACK and throws that error instead, which would wrongly suggest that COMMIT was never
 * sent.
 */
function runTransaction(
  builder: TransactionBuilder<unknown>,
  body: (tx: DatabaseConnection) => Promise<void>,
): Promise<void> {
  let commit: Promise<unknown> | undefined;
  const work = async (connection: DatabaseConnection): Promise<void> => {
    await body(connection);
    // The next statement on this connection is Kysely's COMMIT. Its promise is kept.
    const { executeQuery } = connection;
    connection.executeQuery = <Row>(...args: Parameters<typeof executeQuery>) => {
      connection.executeQuery = executeQuery;
      const result = connection.executeQuery<Row>(...args);
      commit = result;
      return result;
    };
  };
  return builder
    .execute((tx) => tx.getExecutor().provideConnection(work))
    .catch(async (error) => {
      await commit;
      throw error;
    });
}

function rawQuery(sql: string): CompiledQuery {
  const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] } as const;
  return { sql, parameters: [], query, queryId: { queryId: sql } };
}

/**
 * `db.transaction` is refused by name. This refuses `transaction` on the result of `db.withSchema` or `db.withPlugin`.
 */
const refuse = (): Promise<never> => Promise.reject(bypassesTransaction("Kysely's transaction()"));
const REFUSING_DRIVER = { beginTransaction: refuse, destroy: async () => {} };

function gatedKysely(client: Kysely<unknown>, gate: Gate<DatabaseConnection>): Kysely<unknown> {
  const clientExecutor = client.getExecutor();
  const connection = gatedConnection(clientExecutor, gate);
  const executor = clientExecutor.withConnectionProvider({ provideConnection: (use) => use(connection) });
  const dialect = {
    createIntrospector: (db: unknown) =>
      new (client.introspection.constructor as new (db: unknown) => DatabaseIntrospector)(db),
  };
  // The client may be an instance of a subclass, whose constructor takes other arguments. So `db` is built by Kysely's
  // own constructor, but with the subclass's prototype.
  const Base = client.withoutPlugins().constructor;
  const db = Reflect.construct(
    Base,
    [{ config: { dialect }, dialect, driver: REFUSING_DRIVER, executor }],
    client.constructor,
  );
  if (db.getExecutor() !== executor) throw unsupportedClient('kyselyDriver', 'Kysely 0.28 or 0.29');
  return db;
}

function gatedConnection(executor: QueryExecutor, gate: Gate<DatabaseConnection>): DatabaseConnection {
  const withConnection = <Result>(
    tx: DatabaseConnection | undefined,
    connected: (() => void) | undefined,
    use: (connection: DatabaseConnection) => Promise<Result>,
  ): Promise<Result> => {
    if (tx) return use(tx);
    return executor.provideConnection((connection) => {
      connected?.();
      return use(connection);
    });
  };
  return {
    executeQuery(query, ...options) {
      refuseTransactionControl(query.sql);
      return gate.run(query.parameters, (tx, parameters, connected) =>
        withConnection(tx, connected, (connection) => connection.executeQuery({ ...query, parameters }, ...options)),
      );
    },
    streamQuery: <Row>(...[query, ...options]: Parameters<DatabaseConnection['streamQuery']>) =>
      gate.stream<readonly unknown[], QueryResult<Row>>(query.parameters, (tx, parameters, connected, read) =>
        withConnection(tx, connected, (connection) =>
          read(
            failOnBrokenConnection(connection.streamQuery({ ...query, parameters }, ...options), (sql) =>
              connection.executeQuery(rawQuery(sql)),
            ),
          ),
        ),
      ),
  };
}
