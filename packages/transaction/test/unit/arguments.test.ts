import { provide } from '@di/core';
import { expect, test } from 'vitest';
import { provideTransactions } from '../../src/index.js';
import { pgDriver } from '../../src/pg.js';
import { recorded } from '../support/recorder.js';

const usage = (text) => ({ code: 'DI_USAGE', message: expect.stringContaining(text) });
const client = provide(() => ({}));
const work = () => {};

test.for([
  ['must be a handle', () => provideTransactions({}, pgDriver())],
  ['pgDriver(), not pgDriver', () => provideTransactions(client, pgDriver)],
  ['has no option "onerror"', () => provideTransactions(client, pgDriver(), { onerror: work })],
  [
    '"onError" of provideTransactions() must be a function',
    () => provideTransactions(client, pgDriver(), { onError: 1 }),
  ],
  ['transaction() must be a function', ({ transaction }) => transaction(Promise.resolve())],
  ['must be an object', ({ transaction }) => transaction(work, 'serializable')],
  ['has no option "readonly"', ({ transaction }) => transaction(work, { readonly: true })],
  ["one of 'join', 'savepoint'", ({ transaction }) => transaction(work, { propagation: 'nested' })],
  ["one of 'read committed'", ({ transaction }) => transaction(work, { isolation: 'serializable; drop' })],
  ['true or false', ({ transaction }) => transaction(work, { readOnly: 1 })],
  ['a whole number', ({ transaction }) => transaction(work, { retries: -1 })],
  [
    "cannot combine propagation: 'none'",
    ({ transaction }) => transaction(work, { propagation: 'none', readOnly: true }),
  ],
  ['afterCommit() must be a function', ({ afterCommit }) => afterCommit(Promise.resolve())],
  ['with parentheses', ({ transactional }) => transactional(work, { kind: 'method' })],
  ['of @transactional() must be', ({ transactional }) => transactional({ retries: 0.5 })],
  ['can only decorate a method', ({ transactional }) => transactional()(work, { kind: 'getter' })],
  ['can only decorate a method', ({ transactional }) => transactional()({}, 'field')],
])('bad input is refused before anything is sent: %s', async ([text, misuse]) => {
  const transactions = recorded();
  await expect((async () => misuse(transactions))()).rejects.toMatchObject(usage(text));
  expect(transactions.sent).toEqual([]);
});

test.for([
  ['cannot run inside a read-only one', { readOnly: true }, { readOnly: false }],
  ['cannot join one that allows writes', {}, { readOnly: true }],
  ["cannot run inside a 'read committed' one", {}, { isolation: 'repeatable read' }],
])('an option that an inner call cannot have is refused: %s', async ([text, outer, inner]) => {
  const { transaction } = recorded();
  await expect(transaction(() => transaction(work, inner), outer)).rejects.toMatchObject(usage(text));
});
