import { mock } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isHandle, resolve, runInScope } from '@di/core';
import { sandbox } from '@di/testing';
import { expect, test, vi } from 'vitest';
import { recorded } from '../support/recorder.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

async function survivors(references) {
  await setImmediate();
  gc();
  return references.filter((reference) => reference.deref()).length;
}

test('db is a handle, and what is no transaction may outlive its request', async () => {
  const { db, sent } = recorded();
  const { late } = await runInScope('request', () => ({ late: setImmediate().then(() => db.query('late')) }));
  await late;
  expect([isHandle(db), sent]).toEqual([true, ['client: late']]);
});

test('db keeps neither the connection nor the hooks of a transaction that has ended', async () => {
  const references = [];
  const kept = (value) => {
    references.push(new WeakRef(value));
    return value;
  };
  const { db, transaction, afterCommit } = recorded({ transaction: (_client, _options, body) => body(kept({})) });
  for (let count = 0; count < 20; count++) {
    await transaction(async () => {
      afterCommit(kept(() => {}));
      await db.query('a');
    });
  }
  expect([references.length, await survivors(references)]).toEqual([40, 0]);
  await db.query('b');
});

test('db does not keep each function that a getter of the client makes', async () => {
  const { db } = recorded();
  const instance = resolve(db);
  const references = Array.from({ length: 100 }, () => new WeakRef(instance.helper));
  expect(await survivors(references)).toBe(0);
  await db.query('a');
});

/** As Jest does it. */
function spyByAssignment(object, key) {
  const original = object[key];
  const spy = vi.fn((...args) => original.apply(object, args));
  object[key] = spy;
  return { count: () => spy.mock.calls.length, restore: () => Object.assign(object, { [key]: original }) };
}

function spyOfVitest(object, key) {
  const spy = vi.spyOn(object, key);
  return { count: () => spy.mock.calls.length, restore: () => spy.mockRestore() };
}

function spyOfNode(object, key) {
  const spy = mock.method(object, key);
  return { count: () => spy.mock.callCount(), restore: () => spy.mock.restore() };
}

test.for([spyByAssignment, spyOfVitest, spyOfNode].map((spyOn) => [spyOn.name, spyOn]))(
  "%s sees its sandbox's calls, and leaves each in its transaction",
  async ([, spyOn]) => {
    const { db, transaction, sent } = recorded();
    await sandbox(async () => {
      const spy = spyOn(db, 'query');
      await transaction(() => db.query('a'));
      await db.query('b');
      await sandbox(() => db.query('elsewhere'));
      expect(spy.count()).toBe(2);
      spy.restore();
      const { query } = db;
      await transaction(() => query('read outside'));
    });
    expect(sent.join()).toBe('begin,tx: a,commit,client: b,client: elsewhere,begin,client: read outside,commit');
  },
);

test("after a reload, a keyed client's earlier db is in the new module's transactions", async () => {
  const [first, reloaded, other] = ['shop', 'shop', 'audit'].map((key) => recorded({}, undefined, key));
  await reloaded.transaction(() => Promise.all([first.db.query('kept'), other.db.query('apart')]));
  expect([first.sent, other.sent]).toEqual([['begin', 'tx: kept', 'commit'], ['client: apart']]);
});
