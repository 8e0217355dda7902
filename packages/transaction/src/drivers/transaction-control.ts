import { bypassesTransaction } from '../errors.js';

/** A statement that does nothing but begin or end a transaction or savepoint. */
const TRANSACTION_CONTROL =
  /^\s*(begin|start\s+transaction|commit|end|rollback|abort|savepoint|release)\b[\w\s",]*(;\s*)?$/i;

/** Throws for SQL that would end the current transaction, or leave one open on a pooled connection. */
export function refuseTransactionControl(sql: unknown): void {
  if (typeof sql === 'string' && TRANSACTION_CONTROL.test(sql))
    throw bypassesTransaction(`The statement "${sql.trim()}"`);
}
