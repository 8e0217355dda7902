import type { PoolClient, QueryResult, QueryResultRow } from 'pg';

/** All that a repository needs of the database. Values go in as parameters, never into the SQL. */
export interface Db {
  query<Row extends QueryResultRow>(sql: string, values?: unknown[]): Promise<QueryResult<Row>>;
}

/** A pooled connection for the length of one transaction. */
export class Connection implements Db {
  readonly #client: PoolClient;
  readonly #signal: AbortSignal;
  #queue: Promise<unknown> = Promise.resolve();
  #ended = false;
  #committed = false;

  constructor(client: PoolClient, signal: AbortSignal) {
    this.#client = client;
    this.#signal = signal;
  }

  async query<Row extends QueryResultRow>(sql: string, values?: unknown[]): Promise<QueryResult<Row>> {
    // A late query would commit by itself, or run in the transaction of the connection's next user.
    if (this.#ended) throw new Error('This transaction has ended. Await every query inside transaction().');
    // pg takes one query at a time.
    const result = this.#queue.then(() => {
      this.#signal.throwIfAborted();
      return this.#client.query<Row>(sql, values);
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async commit(): Promise<void> {
    const result = this.query('commit');
    this.#ended = true;
    // After a failed statement, PostgreSQL answers COMMIT with a rollback and no error.
    if ((await result).command !== 'COMMIT') throw new Error('The transaction rolled back: a statement in it failed.');
    this.#committed = true;
  }

  /** Rolls back what is not committed. A connection that cannot even do that is broken, and is destroyed. */
  async release(): Promise<void> {
    this.#ended = true;
    await this.#queue;
    let broken = false;
    try {
      if (!this.#committed) await this.#client.query('rollback');
    } catch {
      broken = true;
    }
    this.#client.release(broken);
  }
}
