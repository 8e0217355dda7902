import { setImmediate } from 'node:timers/promises';
import { currentScope } from '@di/core';
import { expect, test, vi } from 'vitest';
import { recorded } from '../support/recorder.js';

const failure = new Error('It failed.');
const fail = () => Promise.reject(failure);
const failingCommit = (error, outcome?) => ({
  async transaction(_client, { setOutcome }, body) {
    await body('tx');
    if (outcome) setOutcome(outcome);
    throw error;
  },
});

test('a transaction sends nothing but its statements', async () => {
  const { db, transaction, sent } = recorded();
  await transaction(() => transaction(() => db.query('a')));
  await db.query('b');
  expect(sent).toEqual(['begin', 'tx: a', 'commit', 'client: b']);
});

test('the database is probed only after a failure was seen', async () => {
  const { db, transaction, sent } = recorded();
  await transaction(() => db.query('bad').catch(() => {}));
  expect(sent).toEqual(['begin', 'tx: bad', 'select 1', 'commit']);
});

test('statements that nobody awaited are sent before the commit', async () => {
  const { db, transaction, sent } = recorded();
  await transaction(() => {
    db.query('a');
    db.query('b');
  });
  expect(sent).toEqual(['begin', 'tx: a', 'tx: b', 'commit']);
});

test.for(['23503', '40001', 'P0001', 'XX000'])('the SQLSTATE %s at COMMIT is a refusal', async (code) => {
  const error = new Error('Wrapped.', { cause: { code } });
  await expect(recorded(failingCommit(error)).transaction(() => {})).rejects.toBe(error);
});

test.for(['EPIPE', 'ECONNRESET', '08006', '57P01', '40003', 'P1017', undefined])(
  'the code %s at COMMIT leaves the outcome unknown',
  async (code) => {
    const cause = Object.assign(new Error('Broken.'), { code });
    const done = recorded(failingCommit(cause)).transaction(() => {});
    await expect(done).rejects.toMatchObject({ code: 'DI_COMMIT_UNKNOWN', cause });
  },
);

test('a driver that knows the outcome of a failed commit is believed', async () => {
  await expect(recorded(failingCommit(failure, 'rolled back')).transaction(() => {})).rejects.toBe(failure);
  const onError = vi.fn();
  expect(await recorded(failingCommit(failure, 'committed'), { onError }).transaction(() => 1)).toBe(1);
  expect(onError.mock.calls).toEqual([[failure]]);
});

test('a conflict is retried also when waitUntil work fails with it', async () => {
  const work = vi.fn(() => {
    if (work.mock.calls.length === 1) currentScope().waitUntil(Promise.reject({ code: '40001' }));
  });
  await recorded().transaction(work, { retries: 1 });
  expect(work).toHaveBeenCalledTimes(2);
});

test('the function does not start after the driver has settled', async () => {
  let late;
  const { transaction } = recorded({
    transaction(_client, _options, body) {
      late = setImmediate('tx').then(body);
      return fail();
    },
  });
  const work = vi.fn();
  await expect(transaction(work)).rejects.toBe(failure);
  await expect(late).rejects.toMatchObject({ code: 'DI_CLOSED' });
  expect(work).not.toHaveBeenCalled();
});

test.for([
  ['rejects', fail, failure],
  ['resolves', async () => {}, expect.objectContaining({ code: 'DI_USAGE' })],
])('if a driver %s while the function runs, nothing more is sent and it is no commit', async ([, end, error]) => {
  const { db, transaction, afterCommit, sent } = recorded({
    transaction(_client, _options, body) {
      body('tx').catch(() => {});
      return end();
    },
  });
  const events = [];
  const done = transaction(async () => {
    afterCommit(() => events.push('hook'));
    await setImmediate();
    await db.query('late').catch(({ code }) => events.push(code));
  });
  await expect(done).rejects.toEqual(error);
  expect([sent, events]).toEqual([[], ['DI_CLOSED']]);
});

test("the failure of a hook's waitUntil work goes to onError too, since the commit stands", async () => {
  const onError = vi.fn();
  const { transaction, afterCommit } = recorded({}, { onError });
  await transaction(() => afterCommit(() => currentScope().waitUntil(fail())));
  expect(onError.mock.calls).toMatchObject([[{ errors: [failure] }]]);
});

test("a hook's failure is logged by default, and with that of an onError that fails", async () => {
  using log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const second = new Error('So did onError.');
  for (const options of [undefined, { onError: () => Promise.reject(second) }]) {
    const { transaction, afterCommit } = recorded({}, options);
    await transaction(() => afterCommit(fail));
  }
  expect(log.mock.calls).toEqual([[failure], [failure, second]]);
});
