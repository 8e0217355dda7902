// Under `rollbackAll`, work that has a connection of its own in production shares one: a factory, a 'new' or 'none' call,
// another request. So each statement is a savepoint, and neither its failure nor its read-only mode reaches the others.
import { statementFailed } from '../errors.js';
import type { Connection } from './connection.js';
import type { Unit } from './frames.js';

/** Runs one statement of `unit`, or of no transaction. The caller must have the turn. */
export async function inOwnSavepoint<Result>(
  connection: Connection,
  unit: Unit | undefined,
  statement: () => Promise<Result>,
): Promise<Result> {
  if (unit?.refusal) throw unit.refusal;
  const savepoint = await connection.savepoint();
  // RELEASE fails if the database saw a failure, after which it would refuse the rest of that transaction.
  const end = (cause?: unknown): Promise<unknown> =>
    savepoint.release().catch((error) => {
      if (unit) unit.refusal ??= statementFailed(cause ?? error);
      return savepoint.rollback();
    });
  let result: Result;
  try {
    if (unit?.options.readOnly) await connection.send('set transaction read only');
    result = await statement();
  } catch (error) {
    await (unit ? end(error) : savepoint.rollback()).catch(() => {});
    throw error;
  }
  await end();
  return result;
}
