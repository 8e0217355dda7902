import { runInScope } from '@di/core';
import pg from 'pg';
import { expect, vi } from 'vitest';
import { errorOf, fail, failure, forEachDriver, latch, textOf } from '../support/suite.js';

/** Makes COMMIT wait until a row is in `go`. `waiting` resolves once it does. */
async function slowCommit(t) {
  await t.outside(`
    create table go ();
    create function wait() returns trigger language plpgsql as $$ begin
      while not exists (select from go) loop perform pg_sleep(0.01); end loop;
      return null;
    end $$;
    create constraint trigger wait after insert on items initially deferred for each row execute function wait()`);
  return {
    waiting: () => expect.poll(t.busy).toMatchObject([{ wait_event: 'PgSleep' }]),
    release: () => t.outside('insert into go default values'),
  };
}

forEachDriver((test) => {
  test('an abort rolls back, even after the last statement', async ({ t }) => {
    const request = runInScope('request', (scope) => t.transaction(() => t.add('a').then(() => scope.abort(failure))));
    await expect(request).rejects.toBe(failure);
    expect(await t.committed()).toEqual([]);
  });

  test('after an abort no statement starts, and catching that does not commit', async ({ t }) => {
    let refusal;
    const request = runInScope('request', (scope) =>
      t.transaction(async () => {
        await t.add('a');
        scope.abort(failure);
        refusal = await errorOf(t.add('b'));
      }),
    );
    await expect(request).rejects.toBe(failure);
    expect([refusal, refusal.cause]).toContain(failure);
    expect(await t.committed()).toEqual([]);
  });

  test('a transaction that is aborted while it waits for a connection never runs', async ({ open }) => {
    const t = await open({ max: 1 });
    const [holding, release] = [latch(), latch()];
    const holder = t.transaction(() => {
      holding.open();
      return release;
    });
    await holding;
    let hasRun = false;
    const request = runInScope('request', async (scope) => {
      const waiting = t.transaction(() => (hasRun = true));
      await t.committed();
      scope.abort(failure);
      release.open();
      await waiting;
    });
    await expect(request).rejects.toBe(failure);
    await holder;
    expect(hasRun).toBe(false);
  });

  test('once COMMIT is sent an abort is ignored', async ({ t }) => {
    const commit = await slowCommit(t);
    const hooks = [];
    await runInScope('request', async (scope) => {
      const done = t.transaction(() => t.add('a').then(() => t.afterCommit(() => hooks.push('ran'))));
      await commit.waiting();
      scope.abort(failure);
      await commit.release();
      await done;
    });
    expect([hooks, await t.committed()]).toEqual([['ran'], ['a']]);
  });

  test('a connection that breaks during COMMIT leaves the outcome unknown, and is not retried', async ({ t }) => {
    const commit = await slowCommit(t);
    const events = [];
    const work = async () => {
      events.push('attempt');
      t.afterCommit(() => events.push('hook'));
      await t.add('a');
    };
    const error = errorOf(t.transaction(work, { retries: 2 }));
    await commit.waiting();
    await t.kill();
    expect(await error).toMatchObject({ code: 'DI_COMMIT_UNKNOWN', message: expect.stringContaining('unknown') });
    expect(events).toEqual(['attempt']);
  });

  test('so does a socket that is lost then, though the commit goes through', async ({ t }) => {
    const commit = await slowCommit(t);
    using query = vi.spyOn(pg.Client.prototype, 'query');
    const error = errorOf(t.transaction(() => t.add('a')));
    await commit.waiting();
    const sent = query.mock.calls.findIndex(([config]) => /^commit/i.test(config.text ?? config));
    query.mock.contexts[sent].connection.stream.destroy();
    expect(await error).toMatchObject({ code: 'DI_COMMIT_UNKNOWN' });
    await commit.release();
    await expect.poll(t.committed).toEqual(['a']);
  });

  const suicide = (t) => t.value('pg_terminate_backend(pg_backend_pid())');
  test.for([
    ['in a statement', suicide],
    ['in a statement whose error is swallowed', (t) => errorOf(suicide(t))],
    [
      'in a savepoint whose error is caught',
      (t) => errorOf(t.transaction(() => suicide(t), { propagation: 'savepoint' })),
    ],
    ['between statements', (t) => t.kill().then(() => t.add('b'))],
    ['after the last statement', (t) => t.kill().then(t.committed)],
  ])('a connection that is killed %s fails the transaction, and serves nobody else', async ([, kill], { open }) => {
    const t = await open({ max: 1 });
    const error = await errorOf(t.transaction(() => t.add('a').then(() => kill(t))));
    expect(textOf(error)).toMatch(/terminat|connection|released/i);
    expect(error.code).not.toBe('DI_COMMIT_UNKNOWN');
    await t.transaction(() => t.add('next'));
    expect(await t.committed()).toEqual(['next']);
  });

  test("the function's own error wins over that of a rollback on a broken connection", async ({ t }) => {
    await expect(t.transaction(() => t.add('a').then(t.kill).then(fail))).rejects.toBe(failure);
  });
});
