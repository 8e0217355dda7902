import { provideTransactions } from '@di/transaction';
import { pgDriver } from '@di/transaction/pg';
import { pool } from './pool.js';

/** Inside `transaction(fn)`, `db` is that transaction. Elsewhere it is the pool, which lends a connection for each query. */
export const { db, transaction, rollbackAll } = provideTransactions(pool, pgDriver());
