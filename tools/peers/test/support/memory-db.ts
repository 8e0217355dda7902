// One small database in memory, with an adapter for @nestjs-cls/transactional and a driver for @di/transaction.
import type { Driver } from '@di/transaction';
import type { TransactionalAdapter } from '@nestjs-cls/transactional';

export interface Writer {
  insert(row: string): Promise<unknown>;
}

class Rows implements Writer {
  readonly rows: string[] = [];

  async insert(row: string) {
    this.rows.push(row);
  }
}

class Pending extends Rows {
  /** How many rows there were at each open savepoint. */
  readonly #marks: number[] = [];

  async execute(sql: string) {
    for (const statement of sql.split(/;\s*/)) {
      if (/^savepoint/i.test(statement)) this.#marks.push(this.rows.length);
      else if (/^rollback to/i.test(statement)) this.rows.length = this.#marks.at(-1) ?? 0;
      else if (/^release/i.test(statement)) this.#marks.pop();
      else throw new Error(`Unknown statement: ${statement}`);
    }
  }
}

/** `rows` are the committed ones. */
export class MemoryDb extends Rows {
  async atomically<T>(body: (tx: Pending) => Promise<T>) {
    const tx = new Pending();
    const result = await body(tx);
    this.rows.push(...tx.rows);
    return result;
  }
}

export const driver: Driver<MemoryDb, Writer, Pending> = {
  refused: ['atomically'],
  transaction: (client, _options, body) => client.atomically(body),
  execute: (tx, sql) => tx.execute(sql),
  createDb: (client, gate) => ({
    insert: (row) =>
      gate.run([], (tx, _values, connected) => {
        connected?.();
        return (tx ?? client).insert(row);
      }),
  }),
};

export type Adapter = TransactionalAdapter<MemoryDb, Writer, object>;

export function adapterFor(connection: MemoryDb): Adapter {
  return {
    connection,
    optionsFactory: (client) => ({
      getFallbackInstance: () => client,
      wrapWithTransaction: (_options, body, setTx) =>
        client.atomically((tx) => {
          setTx(tx);
          return body();
        }),
      async wrapWithNestedTransaction(_options, body, _setTx, outer) {
        const tx = outer as Pending;
        await tx.execute('savepoint');
        try {
          return await body();
        } catch (error) {
          await tx.execute('rollback to savepoint');
          throw error;
        } finally {
          await tx.execute('release savepoint');
        }
      },
    }),
  };
}
