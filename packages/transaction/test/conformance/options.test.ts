import { provide, runInScope } from '@di/core';
import { expect } from 'vitest';
import { errorOf, fail, failure, forEachDriver, latch, textOf } from '../support/suite.js';

const CONFLICT = /could not serialize|write ?conflict/i;

/** Runs two transactions, whose first attempts each do `before` and, once both have, `after`. */
async function race(t, options, before, after) {
  const arrived = { a: latch(), b: latch() };
  const attempts = [];
  const hooks = [];
  const run = (me, other) =>
    t.transaction(async () => {
      attempts.push(me);
      t.afterCommit(() => hooks.push(me));
      await before(me);
      arrived[me].open();
      await arrived[other];
      await after(me, other);
    }, options);
  const results = await Promise.allSettled([run('a', 'b'), run('b', 'a')]);
  return { attempts, hooks: hooks.sort(), errors: results.flatMap((result) => result.reason ?? []) };
}

forEachDriver((test) => {
  const isolationOf = (t) => t.value("current_setting('transaction_isolation')");
  const touch = (t, name) => t.sql(`update items set data = '1' where name = '${name}'`);

  test('isolation reaches the database, and does not stay with the connection', async ({ open }) => {
    const t = await open({ max: 1 });
    for (const isolation of ['read committed', 'repeatable read', 'serializable']) {
      expect(await t.transaction(() => isolationOf(t), { isolation })).toBe(isolation);
    }
    expect(await t.transaction(() => isolationOf(t))).toBe('read committed');
  });

  test('a read-only transaction reads and cannot write', async ({ t }) => {
    await t.add('a');
    const options = { readOnly: true, isolation: 'repeatable read' };
    expect(await t.transaction(t.seen, options)).toEqual(['a']);
    expect(textOf(await errorOf(t.transaction(() => t.add('b'), options)))).toContain('read-only');
  });

  test('a read-only savepoint cannot write, and the outer one can afterwards', async ({ t }) => {
    const options = { readOnly: true, propagation: 'savepoint' };
    await t.transaction(async () => {
      expect(textOf(await errorOf(t.transaction(() => t.add('a'), options)))).toContain('read-only');
      await t.transaction(t.seen, options);
      await t.add('b');
    });
    expect(await t.committed()).toEqual(['b']);
  });

  test("an inner call may ask for a weaker isolation, and for a stricter one only as 'new'", async ({ t }) => {
    const inner = (options) => t.transaction(() => isolationOf(t), options);
    const outer = async () => {
      expect(await inner({ isolation: 'read committed' })).toBe('repeatable read');
      for (const propagation of ['join', 'savepoint']) {
        await expect(inner({ isolation: 'serializable', propagation })).rejects.toMatchObject({ code: 'DI_USAGE' });
      }
      expect(await inner({ isolation: 'serializable', propagation: 'new' })).toBe('serializable');
    };
    await t.transaction(outer, { isolation: 'repeatable read' });
  });

  test('without retries, one of two transactions in a real conflict fails', async ({ t }) => {
    const { errors, hooks } = await race(t, { isolation: 'serializable' }, t.seen, (me) => t.add(me));
    expect(errors.map(textOf)).toEqual([expect.stringMatching(CONFLICT)]);
    expect(errors[0].code).not.toBe('DI_COMMIT_UNKNOWN');
    expect(hooks).toHaveLength(1);
    expect(await t.committed()).toEqual(hooks);
  });

  test('with retries both commit, and the hooks of the failed attempt are dropped', async ({ t }) => {
    const options = { isolation: 'serializable', retries: 20 };
    const { errors, hooks, attempts } = await race(t, options, t.seen, (me) => t.add(me));
    expect([errors, hooks, await t.committed()]).toEqual([[], ['a', 'b'], ['a', 'b']]);
    expect(attempts.length).toBeGreaterThan(2);
  });

  test('a conflict that shows only at COMMIT is retried', async ({ t }) => {
    const [written, done] = [latch(), latch()];
    let attempts = 0;
    const second = async () => {
      attempts++;
      await t.seen();
      await t.add('b');
      written.open();
      await done;
    };
    let retried;
    const first = async () => {
      await t.seen();
      await t.add('a');
      const start = () => t.transaction(second, { isolation: 'serializable', retries: 1 });
      retried = runInScope('job', start, { detached: true });
      await written;
    };
    await t.transaction(first, { isolation: 'serializable' });
    done.open();
    await retried;
    expect([attempts, await t.committed()]).toEqual([2, ['a', 'b']]);
  });

  test('a deadlock is retried', async ({ t }) => {
    await Promise.all([t.add('a'), t.add('b')]);
    const after = (_, other) => touch(t, other);
    const { errors, attempts } = await race(t, { retries: 20 }, (me) => touch(t, me), after);
    expect(errors).toEqual([]);
    expect(attempts.length).toBeGreaterThan(2);
  });

  test('retries counts extra attempts, is ignored when joining, and resets no request state', async ({ t }) => {
    await t.add('a');
    const counts = provide(() => ({ outer: 0, inner: 0 }), { scope: 'request' });
    let changes = 1;
    const conflict = async () => {
      counts.inner++;
      await t.seen();
      await t.outside(`update items set data = '${++changes}'`);
      await touch(t, 'a');
    };
    const outer = () => {
      counts.outer++;
      return t.transaction(conflict, { retries: 5 });
    };
    await runInScope('request', async () => {
      const error = await errorOf(t.transaction(outer, { isolation: 'repeatable read', retries: 2 }));
      expect(textOf(error)).toMatch(CONFLICT);
      expect({ ...counts }).toEqual({ outer: 3, inner: 3 });
    });
  });

  test('no other failure is retried', async ({ t }) => {
    await t.add('a');
    let attempts = 0;
    const count = (work) =>
      t.transaction(
        () => {
          attempts++;
          return work();
        },
        { retries: 3 },
      );
    await expect(count(fail)).rejects.toBe(failure);
    expect(textOf(await errorOf(count(() => t.add('a'))))).toMatch(/unique/i);
    expect(attempts).toBe(2);
  });
});
