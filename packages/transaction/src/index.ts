export type { BeginOptions, Driver, Gate, Statement, StreamedStatement } from './driver.js';
export type { TransactionOptions } from './options.js';
export { provideTransactions, type Transactions, type TransactionsOptions } from './provide-transactions.js';
export type { TransactionalDecorator } from './transactional.js';
