import { provide, provideAsync, provideFamily, resolveAsync, runInScope } from '@di/core';
import { sandbox } from '@di/testing';
import { expect } from 'vitest';
import { asUser, errorOf, fail, failure, forEachDriver, latch, textOf, user, wire } from '../support/suite.js';

/** Runs `work` under `rollbackAll`, and checks that nothing stays. */
async function runAndRollBack(t, work) {
  await sandbox(async () => {
    await t.rollbackAll();
    await work();
  });
  expect([t.inUse(), await t.committed()]).toEqual([0, []]);
}

forEachDriver((test, orm) => {
  test('all that a sandbox and its requests do is rolled back, on one connection taken at first use', async ({ t }) => {
    await runAndRollBack(t, async () => {
      await t.rollbackAll();
      expect(t.inUse()).toBe(0);
      await t.add('alone');
      await t.transaction(() => t.add('transaction'));
      await runInScope('request', () => t.transaction(() => t.add('request')));
      await runInScope('job', () => t.add('job'), { detached: true });
      expect([await t.seen(), t.inUse()]).toEqual([['alone', 'job', 'request', 'transaction'], 1]);
    });
  });

  test('what came before it stays', async ({ t }) => {
    await sandbox(async () => {
      await t.add('before');
      await t.rollbackAll();
      await t.add('after');
    });
    expect(await t.committed()).toEqual(['before']);
  });

  test('concurrent tests see only their own rows', async ({ t }) => {
    const written = [latch(), latch(), latch()];
    const run = (_, index) =>
      sandbox(async () => {
        await t.rollbackAll();
        await t.transaction(() => t.add(`test ${index}`));
        written[index].open();
        await Promise.all(written);
        return t.seen();
      });
    expect(await Promise.all(written.map(run))).toEqual([['test 0'], ['test 1'], ['test 2']]);
    expect(await t.committed()).toEqual([]);
  });

  test('a failed transaction or lone statement is undone alone', async ({ t }) => {
    await runAndRollBack(t, async () => {
      await t.add('a');
      await errorOf(t.add('a'));
      await expect(t.transaction(() => t.add('lost').then(fail))).rejects.toBe(failure);
      const swallowing = () => t.add('lost').then(() => errorOf(t.add('a')));
      await expect(t.transaction(swallowing)).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
      await t.add('b');
      expect(await t.seen()).toEqual(['a', 'b']);
    });
  });

  test("hooks run as usual, and inTransaction() is true only in the program's own", async ({ t }) => {
    await runAndRollBack(t, async () => {
      const events = [];
      const hook = (name) =>
        t.afterCommit(() => {
          events.push([name, t.inTransaction()]);
          return t.add(name);
        });
      await t.transaction(async () => {
        hook('outer');
        await t.transaction(() => hook('new'), { propagation: 'new' });
        events.push(
          ['none', await t.transaction(t.inTransaction, { propagation: 'none' })],
          ['own', t.inTransaction()],
        );
      });
      expect(events.join(' ')).toBe('new,false none,false own,true outer,false');
      expect([t.reported, await t.seen()]).toEqual([[], ['new', 'outer']]);
    });
  });

  test("requests take turns, so one's rollback takes no row of another", async ({ t }) => {
    const request = (name) =>
      asUser(name, async () => {
        await t.add(`${name} alone`, user);
        await t.transaction(() => t.add(name).then(name === 'b' ? fail : t.seen));
      });
    await runAndRollBack(t, async () => {
      await Promise.allSettled([...'abc'].map(request));
      expect(await t.seen()).toEqual(['a', 'a alone', 'b alone', 'c', 'c alone']);
    });
  });

  test('a factory does not wait for the transaction that needs it', async ({ t }) => {
    const build = async () => {
      await t.transaction(() => t.add('factory'));
      return { seen: await t.seen() };
    };
    const service = provideAsync(build, { scope: 'request' });
    await runAndRollBack(t, async () => {
      const { seen } = await runInScope('request', () => t.transaction(() => resolveAsync(service)));
      expect(seen).toEqual(['factory']);
    });
  });

  test.for([
    ['has a failed statement', (t) => errorOf(t.sql('select 1 / 0')), {}],
    ['is read-only', (t) => t.seen(), { readOnly: true }],
  ])("a factory, 'new' and 'none' can write while the open transaction %s", async ([, first, options], { t }) => {
    const service = provideAsync(() => t.add('factory').then(() => ({})), { scope: 'request' });
    let seen;
    const work = async () => {
      await first(t);
      await runInScope('request', () => resolveAsync(service), { detached: true });
      for (const propagation of ['new', 'none']) await t.transaction(() => t.add(propagation), { propagation });
      seen = await t.transaction(t.seen, { propagation: 'none' });
      await t.add('refused');
    };
    await runAndRollBack(t, async () => {
      expect(textOf(await errorOf(t.transaction(work, options)))).toMatch(/division by zero|read-only/);
      expect([seen, await t.seen()]).toEqual([['factory', 'new', 'none'], []]);
    });
  });

  test("a factory's statement does not fail with one that another request has in flight", async ({ t }) => {
    const service = provideAsync(() => t.add('factory').then(() => ({})), { scope: 'request' });
    const blocker = await t.blocker();
    await runAndRollBack(t, async () => {
      const failed = errorOf(asUser('a', () => t.sql(blocker.sql.replace('end loop;', 'end loop; perform 1 / 0;'))));
      await blocker.running();
      await Promise.all([asUser('b', () => resolveAsync(service)), blocker.release(), failed]);
      expect(await t.seen()).toEqual(['factory']);
    });
  });

  test("what the sandbox's disposers write is rolled back too", async ({ t }) => {
    const seen = [];
    const dispose = async () => seen.push(await t.transaction(() => t.add('disposer').then(t.seen)));
    await runAndRollBack(t, () => resolveAsync(provide(() => ({}), { dispose, uses: [t.db] })));
    expect(seen).toEqual([['disposer']]);
  });

  test("each tenant's client gets a connection of its own", async ({ t, open }) => {
    const tenants = { a: t, b: await open() };
    const clientOf = provideFamily((name) => tenants[name].instance, { dispose: false, kind: t.kind });
    const client = provide(() => clientOf(user.name), { scope: 'request', kind: t.kind });
    const { rollbackAll, transaction, add, seen } = wire(orm, client);
    await runAndRollBack({ ...t, rollbackAll }, async () => {
      for (const name of 'ab') await asUser(name, () => transaction(() => add(name)));
      expect([await asUser('a', seen), await asUser('b', seen)]).toEqual([['a'], ['b']]);
    });
    expect(await tenants.b.committed()).toEqual([]);
  });

  test("isolation is ignored, 'new' and 'none' roll back with the outer one, and SET LOCAL persists", async ({ t }) => {
    await runAndRollBack(t, async () => {
      const isolation = () => t.value("current_setting('transaction_isolation')");
      expect(await t.transaction(isolation, { isolation: 'serializable' })).toBe('read committed');
      const outer = async () => {
        for (const propagation of ['new', 'none']) await t.transaction(() => t.add(propagation), { propagation });
        expect(await t.seen()).toEqual(['new', 'none']);
        throw failure;
      };
      await expect(t.transaction(outer)).rejects.toBe(failure);
      expect(await t.seen()).toEqual([]);
      await t.transaction(() => t.sql("set local test.owner = 'Ada'"));
      expect(await t.value("current_setting('test.owner')")).toBe('Ada');
    });
  });

  test('deferred constraints go unchecked', async ({ t }) => {
    await runAndRollBack(t, async () => {
      await t.transaction(() => t.sql("insert into notes values ('note', 'missing')"));
      expect(await t.value('select count(*) from notes')).toBe('1');
    });
  });

  test('a sandbox that gives up on a stuck transaction frees its connection, and nothing is sent later', async ({
    t,
  }) => {
    const [stuck, release] = [latch(), latch()];
    let late;
    const work = async () => {
      await t.rollbackAll();
      late = errorOf(
        t.transaction(() =>
          t.add('a').then(() => {
            stuck.open();
            return release;
          }),
        ),
      );
      await stuck;
    };
    await expect(sandbox(work, { timeoutMs: 200 })).rejects.toMatchObject({ code: 'DI_TIMEOUT' });
    await expect.poll(t.inUse).toBe(0);
    await t.transaction(async () => {
      await t.add('next');
      release.open();
      await late;
    });
    expect(await t.committed()).toEqual(['next']);
  });

  test('outside a sandbox, or inside a transaction, it is DI_USAGE', async ({ t }) => {
    await expect(t.rollbackAll()).rejects.toMatchObject({ code: 'DI_USAGE' });
    await expect(sandbox(() => t.transaction(t.rollbackAll))).rejects.toMatchObject({ code: 'DI_USAGE' });
  });
});
