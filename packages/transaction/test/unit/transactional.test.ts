import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { recorded } from '../support/recorder.js';

const require = createRequire(import.meta.url);
const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');

/** Fails on any type error. */
async function compile(flags) {
  const folder = mkdtempSync(join(tmpdir(), 'di-transactional-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const args = [tsc, '-p', join(import.meta.dirname, 'fixtures'), '--outDir', folder, ...flags];
  await promisify(execFile)(process.execPath, args).catch((error) => expect.unreachable(error.stdout));
  return require(join(folder, 'orders.js'));
}

test.for([
  ['standard', []],
  ['legacy', ['--experimentalDecorators']],
])('with %s decorators a method runs in a transaction, with its this, arguments and name', async ([, flags]) => {
  const transactions = recorded();
  const Orders = (await compile(flags)).ordersOf(transactions);
  const orders = new Orders();
  expect([await orders.place('tea', 1, 2), orders.place.name, orders.place.length]).toEqual(['tea 1,2', 'place', 1]);
  await expect(orders.audit()).rejects.toThrow('No audit.');
  await Orders.count();
  expect(transactions.sent).toEqual([
    ...['begin', 'tx: insert tea into orders'],
    ...['savepoint di_1', 'rollback to savepoint di_1', 'release savepoint di_1', 'commit'],
    ...['begin', 'rollback'],
    ...['begin', 'tx: count', 'commit'],
  ]);
});

test('the metadata that an earlier decorator gave the method stays', async () => {
  await import('reflect-metadata');
  const method = async () => {};
  Reflect.defineMetadata('path', '/orders', method);
  const { value } = recorded().transactional()({}, 'place', { value: method });
  expect([value === method, Reflect.getMetadata('path', value)]).toEqual([false, '/orders']);
});
