export type { Driver, Gate, Statement } from './driver.js';
export type { TransactionOptions } from './options.js';
export { provideTransactions, type Transactions, type TransactionsOptions } from './provide-transactions.js';
