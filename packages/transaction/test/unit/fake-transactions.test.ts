import { provide, provideAsync, provideFamily, resolveAsync, runInScope, supply, token } from '@di/core';
import { allowLive, fakeAllBut, intercept, override, sandbox } from '@di/testing';
import { describe, expect, test, vi } from 'vitest';
import { provideTransactions } from '../../src/index.js';
import { recorded } from '../support/recorder.js';

const failure = new Error('It failed.');
const fail = () => Promise.reject(failure);
const refusal = expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining('override(db, fake') });

/** Transactions on `client`, whose statements answer with the name of its instance. */
function transactionsOn(client) {
  return provideTransactions(client, {
    refused: [],
    transaction: (_client, _options, body) => body('tx'),
    execute: async () => {},
    createDb: ({ name }, gate) => ({ query: () => gate.run([], async (tx) => `${tx ?? 'client'} of ${name}`) }),
  });
}

describe.for([
  ['fakeTransactions()', (t) => t.fakeTransactions()],
  ['fakeAllBut() without db', () => fakeAllBut([])],
])('under %s', ([, fakeThem]) => {
  const faked = (body, t = recorded()) =>
    sandbox(() => {
      fakeThem(t);
      return body(t);
    });

  test('a transaction gives its result, and sends nothing at any propagation', () =>
    faked(async ({ transaction, sent }) => {
      for (const propagation of ['join', 'savepoint', 'new', 'none']) {
        expect(await transaction(() => transaction(() => propagation, { propagation }))).toBe(propagation);
      }
      await transaction(() => transaction(() => {}, { propagation: 'savepoint', readOnly: true }));
      expect(sent).toEqual([]);
    }));

  test('no client is built: not in an inner scope, nor for a service that uses db', async () => {
    const connect = vi.fn(async () => ({}));
    const t = transactionsOn(provideAsync(connect));
    const orders = provide(() => ({}), { uses: [t.db] });
    await faked(async () => {
      await t.transaction(() => runInScope('request', () => t.transaction(() => {})));
      await resolveAsync(orders);
    }, t);
    expect(connect).not.toHaveBeenCalled();
  });

  test('inTransaction answers as usual', () =>
    faked(async ({ transaction, inTransaction }) => {
      expect(inTransaction()).toBe(false);
      expect(await transaction(inTransaction)).toBe(true);
      expect(await transaction(() => transaction(inTransaction, { propagation: 'none' }))).toBe(false);
    }));

  test('hooks run after a commit, and not for what rolled back', () =>
    faked(async ({ transaction, afterCommit }) => {
      const log = [];
      const failAfter = (name) => () => {
        afterCommit(() => log.push(name));
        return fail();
      };
      await transaction(async () => {
        afterCommit(() => log.push('outer'));
        await transaction(failAfter('savepoint'), { propagation: 'savepoint' }).catch(() => {});
        await transaction(() => afterCommit(() => log.push('new')), { propagation: 'new' });
        log.push('body');
      });
      await expect(transaction(failAfter('failed'))).rejects.toBe(failure);
      expect(log).toEqual(['new', 'body', 'outer']);
    }));

  test('a joined call that failed rolls the outer one back, and nested options are checked', () =>
    faked(async ({ transaction }) => {
      const caught = transaction(() => transaction(fail).catch(() => {}));
      await expect(caught).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
      const stricter = transaction(() => transaction(() => {}, { isolation: 'serializable' }));
      await expect(stricter).rejects.toMatchObject({ code: 'DI_USAGE' });
    }));

  test('a conflict is retried', () =>
    faked(async ({ transaction }) => {
      const body = vi.fn().mockRejectedValueOnce(Object.assign(new Error('Conflict'), { code: '40001' }));
      await transaction(body, { retries: 1 });
      expect(body).toHaveBeenCalledTimes(2);
    }));

  test('db is DI_USAGE, inside a transaction or outside', () =>
    faked(async ({ db, transaction }) => {
      expect(() => db.query('a')).toThrow(refusal);
      await expect(transaction(() => db.query('a'))).rejects.toEqual(refusal);
    }));

  test('db may have an override: an earlier one, a later one, or that of a scope', () =>
    sandbox(async () => {
      const t = recorded();
      const query = () => t.transaction(() => t.db.query());
      override(t.db, { query: () => 'earlier' });
      fakeThem(t);
      expect(await query()).toBe('earlier');
      override(t.db, { query: () => 'later' });
      expect(await query()).toBe('later');
      await runInScope('request', async (scope) => {
        scope.override(t.db, { query: () => 'scoped' });
        expect(await query()).toBe('scoped');
      });
      expect(t.sent).toEqual([]);
    }));

  test('what was kept from db is DI_USAGE, wherever it was read', () => {
    const t = recorded();
    const outside = t.db.query;
    return sandbox(async () => {
      const inside = t.db.query;
      fakeThem(t);
      await expect(outside('a')).rejects.toEqual(refusal);
      await expect(t.transaction(() => inside('a'))).rejects.toEqual(refusal);
      expect(t.sent).toEqual([]);
    });
  });

  test.for(['before', 'after'])('rollbackAll, called %s, sends nothing', (when) =>
    sandbox(async () => {
      const t = recorded();
      if (when === 'before') await t.rollbackAll();
      fakeThem(t);
      if (when === 'after') await t.rollbackAll();
      await t.transaction(() => {});
      expect(() => t.db.query('a')).toThrow(refusal);
      expect(t.sent).toEqual([]);
    }),
  );

  test('other sandboxes, and code outside, have real transactions', async () => {
    const t = recorded();
    await faked(() => sandbox(() => t.transaction(() => t.db.query('inner'))), t);
    await t.transaction(() => t.db.query('outside'));
    expect(t.sent).toEqual(['begin', 'tx: inner', 'commit', 'begin', 'tx: outside', 'commit']);
  });
});

describe('fakeTransactions()', () => {
  test('is DI_USAGE outside a sandbox, and inside a transaction', async () => {
    const { fakeTransactions, transaction } = recorded();
    expect(fakeTransactions).toThrow(expect.objectContaining({ code: 'DI_USAGE' }));
    await expect(sandbox(() => transaction(fakeTransactions))).rejects.toThrow('inside a transaction');
  });

  test('leaves another database alone', () =>
    sandbox(async () => {
      const [shop, audit] = [recorded(), recorded()];
      shop.fakeTransactions();
      await shop.transaction(() => audit.transaction(() => audit.db.query('a')));
      expect([shop.sent, audit.sent]).toEqual([[], ['begin', 'tx: a', 'commit']]);
    }));

  test('applies even if fakeAllBut lists db', () =>
    sandbox(async () => {
      const { db, transaction, fakeTransactions, sent } = recorded();
      fakeTransactions();
      fakeAllBut([db]);
      await transaction(() => {});
      expect(sent).toEqual([]);
    }));
});

describe('fakeAllBut()', () => {
  test('gives db a fake like any other service', () =>
    sandbox(async () => {
      const { db, transaction } = recorded();
      fakeAllBut([], () => ({ query: () => 'fake' }));
      expect(await transaction(() => db.query())).toBe('fake');
    }));

  test('with db keeps its client real, through an alias to a family', () =>
    sandbox(() =>
      runInScope('request', async () => {
        const tenant = token('tenant', { scope: 'request' });
        const poolOf = provideFamily((name) => ({ name }));
        const { db, transaction } = transactionsOn(provide(() => poolOf(tenant.id), { scope: 'request' }));
        fakeAllBut([db]);
        supply(tenant, { id: 'acme' });
        expect(await transaction(() => db.query())).toBe('tx of acme');
      }),
    ));

  test('with db works under rollbackAll', async () => {
    const { db, rollbackAll, sent } = recorded();
    await sandbox(async () => {
      fakeAllBut([db]);
      await rollbackAll();
      await db.query('a');
    });
    expect([sent.at(0), sent.includes('tx: a'), sent.at(-1)]).toEqual(['begin', true, 'rollback']);
  });
});

test('a live client is refused through db and transaction, until it is allowed', async () => {
  const pool = provide(() => ({ name: 'pool' }), { name: 'pool', live: true });
  const { db, transaction } = transactionsOn(pool);
  await expect(sandbox(() => db.query())).rejects.toMatchObject({ code: 'DI_LIVE' });
  await expect(sandbox(() => transaction(() => {}))).rejects.toThrow('allowLive(pool)');
  await sandbox(async () => {
    allowLive(pool);
    expect(await transaction(() => db.query())).toBe('tx of pool');
  });
  expect(await sandbox(() => transaction(() => db.query()), { share: [pool] })).toBe('tx of pool');
});

test("an interceptor of db, or of its client, leaves statements in their caller's transaction", () =>
  sandbox(async () => {
    const pool = provide(() => ({ name: 'pool' }));
    const { db, transaction } = transactionsOn(pool);
    intercept(pool, ({ name }) => ({ name: `wrapped ${name}` }));
    intercept(db, (real) => ({ query: async () => `seen: ${await real.query()}` }));
    expect(await db.query()).toBe('seen: client of wrapped pool');
    expect(await transaction(() => db.query())).toBe('seen: tx of wrapped pool');
  }));
