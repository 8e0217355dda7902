import { runInScope } from '@di/core';
import { expect } from 'vitest';
import { errorOf, fail, failure, forEachDriver, latch } from '../support/suite.js';

const savepoint = { propagation: 'savepoint' };

// The rows that remain of top → middle → inner, when nothing fails, or the one that is named fails and is caught.
const NESTS = `
  middle     inner      nothing  top  middle  inner
  join       join       imt      -    -       -
  join       savepoint  imt      -    -       mt
  join       new        imt      i    i       mt
  join       none       imt      i    i       imt
  savepoint  join       imt      -    t       t
  savepoint  savepoint  imt      -    t       mt
  savepoint  new        imt      i    it      mt
  savepoint  none       imt      i    it      imt
  new        join       imt      im   t       t
  new        savepoint  imt      im   t       mt
  new        new        imt      im   it      mt
  new        none       imt      im   it      imt
  none       join       imt      im   imt     mt
  none       savepoint  imt      im   imt     mt
  none       new        imt      im   imt     mt
  none       none       imt      im   imt     imt`
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.trim().split(/ +/));

forEachDriver((test, orm) => {
  test.for(NESTS)('%s around %s keeps the right rows, whichever fails', async ([middle, inner, ...expected], { t }) => {
    const remaining = [];
    for (const failing of ['nothing', 't', 'm', 'i']) {
      const run = (name, propagation, inside?) =>
        t
          .transaction(
            async () => {
              expect(t.inTransaction()).toBe(propagation !== 'none');
              await inside?.();
              await t.add(name);
              if (name === failing) throw failure;
            },
            { propagation },
          )
          .catch((error) => expect([error, error.cause]).toContain(failure));
      await run('t', 'join', () => run('m', middle, () => run('i', inner)));
      remaining.push((await t.committed()).join('') || '-');
      await t.outside('delete from items');
    }
    expect(remaining).toEqual(expected);
  });

  test("'join' and 'savepoint' share the connection, and 'new' and 'none' take another", async ({ t }) => {
    await t.transaction(async () => {
      const outer = await t.backend();
      const shares = async (propagation) => (await t.transaction(t.backend, { propagation })) === outer;
      for (const propagation of [undefined, 'join', 'savepoint']) expect(await shares(propagation)).toBe(true);
      for (const propagation of ['new', 'none']) expect(await shares(propagation)).toBe(false);
      expect(await t.backend()).toBe(outer);
    });
  });

  test("a joined call's builder lasts as long as the transaction that it joined", async ({ t }) => {
    const prepare = (name) => t.transaction(() => t.transaction(() => orm.prepare(t.db, name)));
    let late;
    const done = t.transaction(async () => {
      late = await prepare('late');
      await (await prepare('a'))();
      expect(await t.seen()).toEqual(['a']);
      throw failure;
    });
    await expect(done).rejects.toBe(failure);
    const error = await errorOf(late());
    expect([error.code, error.cause?.code]).toContain('DI_CLOSED');
    expect(await t.committed()).toEqual([]);
  });

  test('after a joined call has failed the outer one cannot commit, and suggests a savepoint', async ({ t }) => {
    const done = t.transaction(() => t.transaction(() => t.add('a').then(fail)).catch(() => {}));
    await expect(done).rejects.toMatchObject({
      code: 'DI_ROLLED_BACK',
      cause: failure,
      message: expect.stringContaining("'savepoint'"),
    });
    expect(await t.committed()).toEqual([]);
  });

  test('that holds for a joined call that nobody awaited', async ({ t }) => {
    const done = t.transaction(() => void t.transaction(() => t.add('a').then(fail)).catch(() => {}));
    await expect(done).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
    expect(await t.committed()).toEqual([]);
  });

  test('a savepoint lets the outer one go on after a failed statement, even one that it swallows', async ({ t }) => {
    await t.transaction(async () => {
      await t.add('a');
      await errorOf(t.transaction(() => t.add('lost').then(() => t.add('a')), savepoint));
      const swallowing = () => t.add('lost').then(() => errorOf(t.add('a')));
      await expect(t.transaction(swallowing, savepoint)).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
      await t.add('b');
    });
    expect(await t.committed()).toEqual(['a', 'b']);
  });

  test.for(['first', 'second'])('of two savepoints side by side, the %s fails alone', async (failing, { t }) => {
    const run = (name) => t.transaction(() => t.add(name).then(name === failing ? fail : t.seen), savepoint);
    const results = await t.transaction(() => Promise.allSettled([run('first'), run('second'), t.add('outer')]));
    expect(results.filter(({ status }) => status === 'rejected')).toEqual([{ status: 'rejected', reason: failure }]);
    expect(await t.committed()).toEqual(['first', 'outer', 'second'].filter((name) => name !== failing));
  });

  test("while a savepoint is open, its siblings and the outer one's statements wait", async ({ t }) => {
    await t.transaction(async () => {
      const [opened, release] = [latch(), latch()];
      const holder = t.transaction(async () => {
        opened.open();
        await release;
        return t.seen();
      }, savepoint);
      await opened;
      const waiting = [t.add('outer'), t.transaction(() => t.add('sibling'), savepoint)];
      await t.committed();
      release.open();
      expect(await holder).toEqual([]);
      await Promise.all(waiting);
    });
    expect(await t.committed()).toEqual(['outer', 'sibling']);
  });

  test('such a wait ends at an abort', async ({ t }) => {
    await t.transaction(async () => {
      const [opened, release] = [latch(), latch()];
      const holder = t.transaction(() => {
        opened.open();
        return release.then(() => t.add('holder'));
      }, savepoint);
      await opened;
      for (const work of [() => t.add('statement'), () => t.transaction(() => t.add('sibling'), savepoint)]) {
        const error = await runInScope('thread', async (scope) => {
          const waiting = errorOf(work());
          await t.committed();
          scope.abort(failure);
          return waiting;
        });
        expect([error, error.cause]).toContain(failure);
      }
      release.open();
      await holder;
    });
    expect(await t.committed()).toEqual(['holder']);
  });
});
