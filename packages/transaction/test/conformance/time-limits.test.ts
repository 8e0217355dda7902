// Each of these waits for 5 s of real time, so all run at once.
import { setTimeout as sleep } from 'node:timers/promises';
import { provideAsync, resolveAsync, runInScope } from '@di/core';
import { orms } from '../support/orms.js';
import { errorOf, forEachDriver, textOf } from '../support/suite.js';

const savepoint = { propagation: 'savepoint' };
const PAST_THE_LIMIT_S = 5.5;

forEachDriver(
  (test, orm) => {
    const expectTimeout = (expect, error, cause) => {
      expect([error.code, error.cause?.code]).toContain('DI_TIMEOUT');
      expect(textOf(error)).toContain(cause);
    };

    test('a savepoint that awaits outer work gets a DI_TIMEOUT that says so', async ({ t, expect }) => {
      await t.transaction(async () => {
        const outer = orm.prepare(t.db, 'outer');
        expectTimeout(expect, await errorOf(t.transaction(outer, savepoint)), 'open savepoint');
        await t.add('after');
      });
      expect(await t.committed()).toEqual(['after']);
    });

    test('a wait does not end while the holder is busy, and a transaction has no time limit', async ({ t, expect }) => {
      const slow = () => t.value(`pg_sleep(${PAST_THE_LIMIT_S})`);
      await t.transaction(() => Promise.all([t.transaction(slow, savepoint), t.add('waited')]));
      expect(await t.committed()).toEqual(['waited']);
    });

    test('a pool that is exhausted by its own holders gives errors that name the cause', async ({ open, expect }) => {
      const t = await open({ max: 1 });
      const inFactory = (work) => resolveAsync(provideAsync(() => work().then(() => ({})), { scope: 'request' }));
      const errors = await runInScope('request', () =>
        t.transaction(() =>
          Promise.all(
            [
              inFactory(() => t.add('statement')),
              inFactory(() => t.transaction(() => t.add('transaction'))),
              t.transaction(() => t.add('new'), { propagation: 'new' }),
              t.transaction(() => t.add('none'), { propagation: 'none' }),
            ].map(errorOf),
          ),
        ),
      );
      for (const error of errors.slice(0, 2)) expectTimeout(expect, error, 'A factory runs outside the transaction');
      for (const error of errors.slice(2)) expectTimeout(expect, error, "'new' and 'none' need a second connection");
      // Behind those four in the pool's queue. They get their connections after all, and must send nothing.
      expect(await t.transaction(t.seen)).toEqual([]);
    });

    test('so does a factory that queued before the holder had its connection', async ({ open, expect }) => {
      const t = await open({ max: 1 });
      const service = provideAsync(() => t.seen().then(() => ({})), { scope: 'request' });
      const blocker = await t.blocker();
      const blocked = t.sql(blocker.sql);
      await blocker.running();
      const errors = await runInScope('request', async () => {
        const holder = errorOf(t.transaction(() => resolveAsync(service)));
        await t.committed();
        return Promise.all([holder, errorOf(resolveAsync(service)), blocker.release(), blocked]);
      });
      for (const error of errors.slice(0, 2)) expectTimeout(expect, error, 'A factory runs outside the transaction');
    });

    if (orm === orms.prisma) {
      test('so does $executeRaw', async ({ open, expect }) => {
        const t = await open({ max: 1 });
        const add = () => t.db.$executeRaw`insert into items values ('none')`;
        const error = await errorOf(t.transaction(() => t.transaction(add, { propagation: 'none' })));
        expectTimeout(expect, error, 'a second connection');
        expect(await t.transaction(t.seen)).toEqual([]);
      });
    }

    test('slow work on a second connection is no exhaustion', async ({ t, expect }) => {
      const slow = () => t.value(`pg_sleep(${PAST_THE_LIMIT_S})`).then(() => t.add('slow'));
      await t.transaction(() => t.transaction(slow, { propagation: 'none' }));
      expect(await t.committed()).toEqual(['slow']);
    });

    if (!orm.stream) return;
    const FILL = 'insert into items select generate_series(1, 1000)';

    test('a statement in the loop over a stream gets a DI_TIMEOUT that says so', async ({ t, expect }) => {
      const loop = async () => {
        await t.sql(FILL);
        for await (const _ of await orm.stream(t.db)) await t.add('inside');
      };
      expectTimeout(expect, await errorOf(t.transaction(loop)), 'waiting for a stream');
    });

    test('a loop over a stream that waits for an exhausted pool gets a DI_TIMEOUT', async ({ open, expect }) => {
      const t = await open({ max: 1 });
      const loop = async () => {
        await t.sql(FILL);
        for await (const _ of await orm.stream(t.db)) await t.transaction(t.seen, { propagation: 'new' });
      };
      expectTimeout(expect, await errorOf(t.transaction(loop)), 'a second connection');
    });

    test('a stream that is slow to answer is not taken for a broken one', async ({ t, expect }) => {
      await t.sql(FILL);
      const read = async () => {
        let count = 0;
        for await (const _ of await orm.stream(t.db, '(select pg_sleep(2))::text')) count++;
        return count;
      };
      expect([await read(), await t.transaction(read)]).toEqual([1000, 1000]);
    });

    test('a slow reader of a stream on a second connection is no exhaustion', async ({ open, expect }) => {
      const t = await open({ max: 2 });
      await t.sql(FILL);
      const read = async () => {
        let count = 0;
        for await (const _ of await orm.stream(t.db)) if (++count === 1) await sleep(PAST_THE_LIMIT_S * 1000);
        return count;
      };
      expect(await t.transaction(() => t.transaction(read, { propagation: 'none' }))).toBe(1000);
    });
  },
  { concurrent: true },
);
