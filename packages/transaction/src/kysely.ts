// `db` is a Kysely of its own, with the client's compiler and plugins, whose one connection is the gate.
// Its classes are taken from the client, so they are the same copy of Kysely, whether that was imported or required.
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
import { refuseControl } from './drivers/control.js';
import { failingWithConnection } from './drivers/cursor.js';
import { ownTransaction, unsupported } from './errors.js';

type Executing = Pick<Kysely<unknown>, 'getExecutor'>;

/** The driver for Kysely on PostgreSQL. `db` has the same type as your client. */
export function kyselyDriver<Client extends Executing>(): Driver<Client, Client, DatabaseConnection> {
  return {
    refused: ['transaction', 'startTransaction', 'connection', 'destroy', Symbol.asyncDispose],
    transaction(client, { isolation, readOnly }, body) {
      let builder = kyselyOf(client).transaction();
      if (isolation) builder = builder.setIsolationLevel(isolation);
      if (readOnly) builder = builder.setAccessMode('read only');
      return execute(builder, body);
    },
    execute: (connection, sql) => connection.executeQuery(raw(sql)),
    createDb: (client, gate) => gatedKysely(kyselyOf(client), gate) as unknown as Client,
  };
}

function kyselyOf(client: Executing): Kysely<unknown> {
  if (typeof client.getExecutor !== 'function') throw unsupported('kyselyDriver', 'an instance of Kysely');
  return client as Kysely<unknown>;
}

/** If COMMIT breaks the connection, Kysely throws the error of its ROLLBACK, which would pass for "nothing was sent". */
function execute(builder: TransactionBuilder<unknown>, body: (tx: DatabaseConnection) => Promise<void>): Promise<void> {
  let commit: Promise<unknown> | undefined;
  const work = async (connection: DatabaseConnection): Promise<void> => {
    await body(connection);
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

function raw(sql: string): CompiledQuery {
  const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] } as const;
  return { sql, parameters: [], query, queryId: { queryId: sql } };
}

/** Reached through what `withSchema` or `withPlugin` returned. */
const refuse = (): Promise<never> => Promise.reject(ownTransaction("Kysely's transaction()"));
const NO_DRIVER = { beginTransaction: refuse, destroy: async () => {} };

function gatedKysely(client: Kysely<unknown>, gate: Gate<DatabaseConnection>): Kysely<unknown> {
  const own = client.getExecutor();
  const connection = gatedConnection(own, gate);
  const executor = own.withConnectionProvider({ provideConnection: (use) => use(connection) });
  const dialect = {
    createIntrospector: (db: unknown) =>
      new (client.introspection.constructor as new (db: unknown) => DatabaseIntrospector)(db),
  };
  // The client may be of a subclass, whose methods `db` gets and whose constructor takes something else.
  const Base = client.withoutPlugins().constructor;
  const db = Reflect.construct(
    Base,
    [{ config: { dialect }, dialect, driver: NO_DRIVER, executor }],
    client.constructor,
  );
  if (db.getExecutor() !== executor) throw unsupported('kyselyDriver', 'Kysely 0.28 or 0.29');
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
      refuseControl(query.sql);
      return gate.run(query.parameters, (tx, parameters, connected) =>
        withConnection(tx, connected, (connection) => connection.executeQuery({ ...query, parameters }, ...options)),
      );
    },
    streamQuery: <Row>(...[query, ...options]: Parameters<DatabaseConnection['streamQuery']>) =>
      gate.stream<readonly unknown[], QueryResult<Row>>(query.parameters, (tx, parameters, connected, read) =>
        withConnection(tx, connected, (connection) =>
          read(
            failingWithConnection(connection.streamQuery({ ...query, parameters }, ...options), (sql) =>
              connection.executeQuery(raw(sql)),
            ),
          ),
        ),
      ),
  };
}
