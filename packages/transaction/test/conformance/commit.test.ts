import { setImmediate } from 'node:timers/promises';
import { currentScope, openScope, provide, runInScope } from '@di/core';
import { expect } from 'vitest';
import { errorOf, fail, failure, forEachDriver, latch, textOf } from '../support/suite.js';

forEachDriver((test, orm) => {
  test('work is hidden until the transaction resolves with its result, and is then committed', async ({ t }) => {
    const seen = await t.transaction(async () => {
      await Promise.all([t.add('a'), t.add('b'), t.add('c')]);
      return { inside: await t.seen(), outside: await t.committed(), inTransaction: t.inTransaction() };
    });
    expect(seen).toEqual({ inside: ['a', 'b', 'c'], outside: [], inTransaction: true });
    expect(t.inUse()).toBe(0);
    expect(await t.committed()).toEqual(['a', 'b', 'c']);
  });

  test('with no transaction db is the client: a statement commits by itself and keeps no connection', async ({ t }) => {
    await runInScope('request', async () => {
      await t.add('a');
      expect([t.inTransaction(), t.inUse(), await t.committed()]).toEqual([false, 0, ['a']]);
    });
  });

  test('whatever is thrown rolls back and reaches the caller, and the connection is used again', async ({ open }) => {
    const t = await open({ max: 1 });
    const before = await t.backend();
    for (const thrown of [failure, 'text', undefined]) {
      await expect(t.transaction(() => t.add('a').then(() => Promise.reject(thrown)))).rejects.toBe(thrown);
    }
    expect([await t.committed(), await t.backend()]).toEqual([[], before]);
  });

  test('a builder that is returned and not awaited runs in the transaction', async ({ t }) => {
    await t.transaction(() => orm.insert(t.db, 'kept'));
    const outer = t.transaction(async () => {
      await t.transaction(() => orm.insert(t.db, 'lost'));
      expect(await t.seen()).toEqual(['kept', 'lost']);
      throw failure;
    });
    await expect(outer).rejects.toBe(failure);
    expect(await t.committed()).toEqual(['kept']);
  });

  test('a scope that is opened inside is in the transaction, and a detached one is not', async ({ t }) => {
    const outer = t.transaction(async () => {
      await runInScope('request', () => runInScope('thread', () => t.add('child')));
      await runInScope('job', () => t.add('detached'), { detached: true });
      expect(await t.seen()).toEqual(['child', 'detached']);
      throw failure;
    });
    await expect(outer).rejects.toBe(failure);
    expect(await t.committed()).toEqual(['detached']);
  });

  test('the commit waits for inner calls, child scopes, waitUntil work and disposers', async ({ t }) => {
    const release = latch();
    const returned = latch();
    const late = (name) => release.then(() => t.add(name));
    const audit = provide(() => ({ flush: () => t.add('disposer') }), { scope: 'thread', dispose: (it) => it.flush() });
    const done = t.transaction(() => {
      expect(audit.flush).toBeDefined();
      void t.transaction(() => late('joined'));
      void t.transaction(() => late('savepoint'), { propagation: 'savepoint' });
      void runInScope('thread', () => late('child'));
      currentScope().waitUntil(late('waitUntil'));
      returned.open();
    });
    await returned;
    expect(await t.committed()).toEqual([]);
    release.open();
    await done;
    expect(await t.committed()).toEqual(['child', 'disposer', 'joined', 'savepoint', 'waitUntil']);
  });

  test('waitUntil work that fails rolls back', async ({ t }) => {
    const done = t.transaction(async () => {
      await t.add('a');
      currentScope().waitUntil(setImmediate().then(fail));
    });
    await expect(done).rejects.toMatchObject({ errors: [failure] });
    expect(await t.committed()).toEqual([]);
  });

  test("the caller's scope stays open for a transaction that it does not await", async ({ t }) => {
    await runInScope('request', () => void t.transaction(() => t.add('a')));
    expect(await t.committed()).toEqual(['a']);
  });

  test('a failed statement that is swallowed does not pass for a commit', async ({ t }) => {
    let swallowed;
    const error = await errorOf(
      t.transaction(async () => {
        await t.add('a');
        swallowed = await errorOf(t.add('a'));
      }),
    );
    expect(error).toMatchObject({ code: 'DI_ROLLED_BACK', message: expect.stringContaining("'savepoint'") });
    expect([swallowed, swallowed.cause]).toContain(error.cause);
    expect(await t.committed()).toEqual([]);
  });

  test('a commit that the database refuses rejects with its error, and runs no hook', async ({ t }) => {
    const hooks = [];
    const error = await errorOf(
      t.transaction(async () => {
        await t.add('a');
        await t.sql("insert into notes values ('note', 'missing')");
        t.afterCommit(() => hooks.push('ran'));
      }),
    );
    expect(textOf(error)).toMatch(/foreign ?key/i);
    expect(error.code).not.toBe('DI_COMMIT_UNKNOWN');
    expect([hooks, await t.committed()]).toEqual([[], []]);
  });

  test('a branch that goes on after its sibling failed writes nothing', async ({ t }) => {
    let branch;
    const done = t.transaction(() => {
      branch = errorOf(t.add('a').then(() => t.add('b')));
      return Promise.all([branch, fail()]);
    });
    await expect(done).rejects.toBe(failure);
    await branch;
    expect(await t.committed()).toEqual([]);
  });

  test('parallel transactions each keep their own connection while they queue for the pool', async ({ t }) => {
    const names = Array.from({ length: 21 }, (_, index) => String(index).padStart(2, '0'));
    const isKept = (name) => Number(name) % 3 !== 0;
    const results = await Promise.allSettled(
      names.map((name) =>
        t.transaction(async () => {
          await t.value(`set_config('test.owner', '${name}', true)`);
          await t.add(name);
          return isKept(name) ? t.value("current_setting('test.owner')") : fail();
        }),
      ),
    );
    expect(results.flatMap((result) => result.value ?? [])).toEqual(names.filter(isKept));
    expect(await t.committed()).toEqual(names.filter(isKept));
  });

  test('two databases do not meet', async ({ t, open }) => {
    const other = await open();
    const done = t.transaction(async () => {
      await t.add('lost');
      expect(other.inTransaction()).toBe(false);
      await other.add('alone');
      await other.transaction(async () => {
        await other.add('kept');
        await t.add('lost too');
      });
      throw failure;
    });
    await expect(done).rejects.toBe(failure);
    expect([await t.committed(), await other.committed()]).toEqual([[], ['alone', 'kept']]);
  });

  test.for(['commit', 'rollback'])('work that outlives a %s gets DI_CLOSED, unless detached', async (end, { t }) => {
    const ended = latch();
    let late;
    let builder;
    await t
      .transaction(() => {
        builder = orm.prepare(t.db, 'builder');
        late = ended.then(async () => {
          await runInScope('job', () => t.add('detached'), { detached: true });
          const inOpened = async () => {
            await using scope = openScope('job');
            await scope.run(() => runInScope('thread', () => t.add('opened')));
          };
          const attempts = [
            () => t.add('late'),
            inOpened,
            () => t.transaction(() => t.add('joined')),
            () => t.transaction(() => t.add('none'), { propagation: 'none' }),
            async () => t.afterCommit(() => {}),
          ];
          expect(t.inTransaction()).toBe(false);
          return Promise.all(attempts.map((attempt) => errorOf(attempt())));
        });
        return end === 'commit' || fail();
      })
      .catch(() => {});
    ended.open();
    for (const error of [...(await late), await errorOf(builder())]) {
      expect([error.code, error.cause?.code]).toContain('DI_CLOSED');
    }
    expect(await t.committed()).toEqual(['detached']);
  });

  test('a builder belongs to where db was read', async ({ t }) => {
    const fromOutside = orm.prepare(t.db, 'outside');
    const done = t.transaction(async () => {
      const fromInside = orm.prepare(t.db, 'inside');
      await fromOutside();
      await t.transaction(fromInside, { propagation: 'new' });
      expect(await t.seen()).toEqual(['inside', 'outside']);
      throw failure;
    });
    await expect(done).rejects.toBe(failure);
    expect(await t.committed()).toEqual(['outside']);
  });

  test("the library's own transactions are DI_USAGE, inside and outside", async ({ t }) => {
    const own = async () => orm.ownTransaction(t.db);
    await expect(own()).rejects.toMatchObject({ code: 'DI_USAGE' });
    await expect(t.transaction(own)).rejects.toMatchObject({ code: 'DI_USAGE' });
  });

  test('with no transaction BEGIN is refused, since its connection would go back to the pool', async ({ t }) => {
    expect(textOf(await errorOf(t.sql('begin')))).toContain('The statement "begin"');
  });

  test.for(['commit', 'ROLLBACK;', 'savepoint mine'])('the statement %s is refused', async (sql, { t }) => {
    const error = await errorOf(t.transaction(() => t.add('a').then(() => t.sql(sql))));
    expect(textOf(error)).toContain('is not allowed through db');
    expect(await t.committed()).toEqual([]);
  });
});
