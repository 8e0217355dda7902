// Transactions under `scope.override`: no statement and no hook of a dry run reaches the original.
import { currentScope, provide, provideAsync, refresh, runInScope, supply, token } from '@di/core';
import { describe, expect, test } from 'vitest';
import { provideTransactions } from '../../src/index.js';
import { recorded } from '../support/recorder.js';

const replica = { name: 'replica' };
const mailer = provide(() => ({ send: () => 'real' }), { name: 'mailer' });
const preview = { send: () => 'preview' };
const usage = (text) => ({ code: 'DI_USAGE', message: expect.stringContaining(text) });
const BEGAN_ON_ORIGINAL = usage('began on the original');

/** Transactions over `client`, whose `sent` says which instance of it each statement went to. */
function over(client = provide(() => ({ name: 'primary' }), { name: 'client' })) {
  const sent = [];
  const driver = {
    refused: [],
    transaction: (instance, _options, body) => body(`transaction on ${instance.name}`),
    execute: async () => {},
    createDb: (instance, gate) => ({
      query: (sql) => gate.run([], async (tx) => void sent.push(`${tx ?? instance.name}: ${sql}`)),
    }),
  };
  return { client, sent, ...provideTransactions(client, driver) };
}

function overriding(handle, value, body, name = 'request') {
  return runInScope(name, (scope) => {
    scope.override(handle, value);
    return body(scope);
  });
}

describe('an override of the client before the transaction', () => {
  test('takes the statements and transactions of its scope, and of no other', async () => {
    const { client, db, transaction, sent } = over();
    await overriding(client, replica, async () => {
      await db.query('a');
      await transaction(() => transaction(() => db.query('b'), { propagation: 'savepoint' }));
    });
    await db.query('c');
    expect(sent).toEqual(['replica: a', 'transaction on replica: b', 'primary: c']);
  });

  test('refuses a builder that was made before it', async () => {
    const { client, db, sent } = over();
    const { query } = db;
    await expect(overriding(client, replica, () => query('a'))).rejects.toMatchObject(usage('query builder'));
    await overriding(mailer, preview, () => query('b'));
    expect(sent).toEqual(['primary: b']);
  });

  test('refuses a singleton whose factory made a builder', async () => {
    const { client, db } = over();
    const orders = provide(() => ({ query: db.query }), { name: 'orders' });
    const refusal = { code: 'DI_USAGE', path: ['orders', 'client'] };
    await expect(overriding(client, replica, () => orders.query('a'))).rejects.toMatchObject(refusal);
  });

  test('gives DI_CLOSED to work that outlives its scope', async () => {
    const { client, db, transaction, sent } = over();
    const late = await overriding(client, replica, (scope) => scope.bind(async (work) => work()));
    await expect(late(() => db.query('a'))).rejects.toMatchObject({ code: 'DI_CLOSED' });
    await expect(late(() => transaction(() => db.query('b')))).rejects.toMatchObject({ code: 'DI_CLOSED' });
    expect(sent).toEqual([]);
  });
});

describe('in a transaction that began on the original client', () => {
  test.each([
    ['its own scope', (client) => currentScope().override(client, replica)],
    ['the request around it', (client, request) => request.override(client, replica)],
  ])('db is refused after an override in %s', async (_, override) => {
    const { client, db, transaction, sent } = over();
    const work = (request) =>
      transaction(async () => {
        await db.query('before');
        override(client, request);
        await db.query('after');
      });
    await expect(runInScope('request', work)).rejects.toMatchObject(BEGAN_ON_ORIGINAL);
    expect(sent).toEqual(['transaction on primary: before']);
  });

  test('db is refused in an inner scope that overrides, and works again after it', async () => {
    const { client, db, transaction, sent } = over();
    await transaction(async () => {
      await expect(overriding(client, replica, () => db.query('inside'))).rejects.toMatchObject(BEGAN_ON_ORIGINAL);
      await db.query('after');
    });
    expect(sent).toEqual(['transaction on primary: after']);
  });

  test('a builder that was made before the override is refused', async () => {
    const { client, db, transaction, sent } = over();
    const work = () => {
      const { query } = db;
      return overriding(client, replica, () => query('a'));
    };
    await expect(transaction(work)).rejects.toMatchObject(BEGAN_ON_ORIGINAL);
    expect(sent).toEqual([]);
  });

  test.each(['join', 'savepoint'])("a '%s' call is refused", async (propagation) => {
    const { client, transaction } = over();
    const work = () => overriding(client, replica, () => transaction(() => {}, { propagation }));
    await expect(transaction(work)).rejects.toMatchObject(BEGAN_ON_ORIGINAL);
  });

  test.each([
    ['new', 'transaction on replica: a'],
    ['none', 'replica: a'],
  ])("a '%s' call goes to the value", async (propagation, statement) => {
    const { client, db, transaction, sent } = over();
    await transaction(() => overriding(client, replica, () => transaction(() => db.query('a'), { propagation })));
    expect(sent).toEqual([statement]);
  });

  test('db is refused after an override of the token that chooses the client', async () => {
    const chosen = token('chosen', { scope: 'request' });
    const { db, transaction } = over(provide(() => chosen));
    const work = () => {
      supply(chosen, { name: 'primary' });
      return transaction(() => overriding(chosen, replica, () => db.query('a'), 'thread'));
    };
    await expect(runInScope('request', work)).rejects.toMatchObject(BEGAN_ON_ORIGINAL);
  });

  test('db is refused in a retry, after an override during the first attempt', async () => {
    const { client, db, transaction, sent } = over();
    const conflict = Object.assign(new Error('Conflict.'), { code: '40001' });
    let attempts = 0;
    const work = (request) => {
      if (++attempts > 1) return db.query('a');
      request.override(client, replica);
      throw conflict;
    };
    const retried = runInScope('request', (request) => transaction(() => work(request), { retries: 1 }));
    await expect(retried).rejects.toMatchObject(BEGAN_ON_ORIGINAL);
    expect(sent).toEqual([]);
  });

  test('an override of another provider changes nothing, also after a refresh of the client', async () => {
    const { client, db, transaction, sent } = over();
    await transaction(async () => {
      await overriding(mailer, preview, () => db.query('a'));
      await refresh(client);
      await overriding(mailer, preview, () => db.query('b'));
    });
    expect(sent).toEqual(['transaction on primary: a', 'transaction on primary: b']);
  });
});

test('a transaction that is waiting for the client when the override comes begins on the value', async () => {
  const { client, db, transaction, sent } = over(provideAsync(async () => ({ name: 'primary' })));
  await runInScope('request', (request) => {
    const done = transaction(() => db.query('a'));
    request.override(client, replica);
    return done;
  });
  expect(sent).toEqual(['transaction on replica: a']);
});

describe('a statement that works for the scope', () => {
  const withHook = () =>
    recorded({
      createDb: (_client, gate) => ({
        run: (hook) => gate.run([], async () => hook()),
        runInCaller: (hook) => gate.runInCaller([], async () => hook()),
        echo: (values) => gate.run(values, async (_tx, resolved) => resolved),
      }),
    });
  const send = () => mailer.send();

  test('cannot use the handle, in a transaction or outside one', async () => {
    const { db, transaction } = withHook();
    await overriding(mailer, preview, async () => {
      await expect(db.run(send)).rejects.toMatchObject(usage('"mailer" is overridden'));
      await expect(transaction(() => db.run(send))).rejects.toMatchObject(usage('"mailer" is overridden'));
    });
    expect(await db.run(send)).toBe('real');
  });

  test("gets the value among its values, and in a hook that runs in the caller's scope", async () => {
    const { db } = withHook();
    await overriding(mailer, preview, async () => {
      expect(await db.echo([mailer])).toEqual([preview]);
      expect(await db.runInCaller(send)).toBe('preview');
    });
  });
});

describe('an afterCommit hook', () => {
  function withMail() {
    const events = [];
    const transactions = recorded({}, { onError: (error) => events.push(error.code) });
    const mailAfterCommit = () => transactions.afterCommit(() => events.push(mailer.send()));
    return { ...transactions, events, mailAfterCommit };
  }

  test('sees the override of the request around the transaction, also one that came after the hook', async () => {
    const { transaction, mailAfterCommit, events } = withMail();
    await overriding(mailer, preview, () => transaction(mailAfterCommit));
    await runInScope('request', (request) =>
      transaction(async () => {
        await runInScope('thread', mailAfterCommit);
        request.override(mailer, preview);
      }),
    );
    expect(events).toEqual(['preview', 'preview']);
  });

  test('gets DI_CLOSED if its overriding scope has closed, and the other hooks get the original', async () => {
    const { transaction, mailAfterCommit, events, sent } = withMail();
    await transaction(async () => {
      await overriding(mailer, preview, mailAfterCommit);
      await overriding(mailer, preview, () => transaction(mailAfterCommit, { propagation: 'savepoint' }));
      mailAfterCommit();
    });
    expect(events).toEqual(['DI_CLOSED', 'DI_CLOSED', 'real']);
    expect(sent.at(-1)).toBe('commit');
  });

  test("gets DI_CLOSED for an override in the transaction's own scope, though that came after the hook", async () => {
    const { transaction, mailAfterCommit, events } = withMail();
    await transaction(() => {
      mailAfterCommit();
      currentScope().override(mailer, preview);
    });
    expect(events).toEqual(['DI_CLOSED']);
  });

  test("whose scope has closed can still use db and the request's services", async () => {
    const { db, transaction, afterCommit, sent } = recorded();
    const user = provide(() => ({ name: 'Ada' }), { scope: 'request' });
    const register = () => afterCommit(() => db.query(user.name));
    await runInScope('request', () => transaction(() => overriding(mailer, preview, register, 'thread')));
    expect(sent).toEqual(['begin', 'commit', 'client: Ada']);
  });
});
