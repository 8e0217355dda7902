import type { Gate } from '../driver.js';

/** Yields the rows of a stream, which is one statement: it has the connection until it ends or its reader stops. */
export async function* gatedStream<Tx, Values, Row>(
  gate: Gate<Tx>,
  values: Values,
  open: (tx: Tx | undefined, values: Values, read: (rows: AsyncIterable<Row>) => Promise<void>) => PromiseLike<unknown>,
): AsyncGenerator<Row> {
  let stop = (): void => {};
  let fail = (_error: unknown): void => {};
  let done!: Promise<unknown>;
  const rows = await new Promise<AsyncIterable<Row>>((resolve, reject) => {
    const read = (opened: AsyncIterable<Row>): Promise<void> =>
      new Promise((ended, failed) => {
        [stop, fail] = [ended, failed];
        resolve(opened);
      });
    done = gate.run(values, (tx, resolved) => open(tx, resolved, read)).catch(reject);
  });
  try {
    yield* rows;
  } catch (error) {
    fail(error);
    throw error;
  } finally {
    stop();
    await done;
  }
}
