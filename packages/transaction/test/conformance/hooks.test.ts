import { setImmediate } from 'node:timers/promises';
import { expect } from 'vitest';
import { asUser, errorOf, fail, failure, forEachDriver, user } from '../support/suite.js';

forEachDriver((test) => {
  test('hooks run in order after the commit and the release, so they can use a pool of one', async ({ open }) => {
    const t = await open({ max: 1 });
    const events = [];
    await asUser('Ada', async () => {
      await t.transaction(async () => {
        t.afterCommit(async () => {
          events.push([t.inTransaction(), t.inUse(), await t.committed(), user.name]);
          await t.add('hook');
        });
        t.afterCommit(() => t.transaction(() => t.add('its transaction')));
        t.afterCommit(async () => events.push(await t.seen()));
        await t.add('a');
      });
      events.push('resolved');
    });
    expect(events).toEqual([[false, 0, ['a'], 'Ada'], ['a', 'hook', 'its transaction'], 'resolved']);
    expect(t.reported).toEqual([]);
  });

  test("inner hooks wait for the outermost commit, but those of a 'new' one for its own", async ({ t }) => {
    const events = [];
    const hook = (name) => t.afterCommit(() => events.push(name + (t.inTransaction() ? ' in a transaction' : '')));
    await t.transaction(async () => {
      hook('first');
      for (const propagation of ['join', 'savepoint', 'new', 'none']) {
        await t.transaction(() => hook(propagation), { propagation });
      }
      events.push('end');
    });
    expect(events).toEqual(['new', 'none', 'end', 'first', 'join', 'savepoint']);
  });

  test("the hook of a 'new' one writes outside the outer transaction", async ({ t }) => {
    const inner = () => t.transaction(() => t.afterCommit(() => t.add('hook')), { propagation: 'new' });
    await expect(t.transaction(() => inner().then(fail))).rejects.toBe(failure);
    expect(await t.committed()).toEqual(['hook']);
  });

  test('the hooks of what is rolled back are dropped, with those of savepoints inside it', async ({ t }) => {
    const events = [];
    const hook = (name) => t.afterCommit(() => events.push(name));
    const inSavepoint = (work) => t.transaction(work, { propagation: 'savepoint' });
    await errorOf(
      t.transaction(() => {
        hook('transaction');
        return fail();
      }),
    );
    await t.transaction(async () => {
      await errorOf(
        inSavepoint(() => {
          hook('savepoint');
          return inSavepoint(() => hook('inside')).then(fail);
        }),
      );
      hook('kept');
    });
    expect(events).toEqual(['kept']);
  });

  test('a hook that fails goes to onError, and stops neither the others nor the transaction', async ({ t }) => {
    const result = await t.transaction(async () => {
      t.afterCommit(() => setImmediate().then(fail));
      t.afterCommit(() => JSON.parse(''));
      t.afterCommit(() => t.add('last'));
      return 'result';
    });
    expect([result, t.reported, await t.committed()]).toEqual(['result', [failure, expect.any(SyntaxError)], ['last']]);
  });

  test('with no transaction a hook starts at once, and its request waits for it', async ({ t }) => {
    await asUser('Ada', () => {
      let hasStarted = false;
      t.afterCommit(async () => {
        hasStarted = true;
        await setImmediate();
        await t.add(user.name);
      });
      t.afterCommit(fail);
      expect(hasStarted).toBe(true);
    });
    expect([t.reported, await t.committed()]).toEqual([[failure], ['Ada']]);
  });
});
