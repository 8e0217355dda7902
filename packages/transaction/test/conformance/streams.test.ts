import { runInScope } from '@di/core';
import { sandbox } from '@di/testing';
import { expect } from 'vitest';
import { errorOf, fail, failure, forEachDriver, latch, textOf } from '../support/suite.js';

const ROWS = 1000;
const FILL = `insert into items select lpad(n::text, 4, '0') from generate_series(1, ${ROWS}) as n`;
/** Fails as that row is read. Without `random()`, PostgreSQL would compute it for all rows before it sorts them. */
const failingAt = (row) => `1 / (items.name::int - ${row}) + random()`;
const BROKEN = failingAt(ROWS / 2);

async function count(rows) {
  let total = 0;
  for await (const _ of await rows) total++;
  return total;
}

forEachDriver(
  (test, orm) => {
    const begin = async (t) => {
      const rows = (await orm.stream(t.db))[Symbol.asyncIterator]();
      expect((await rows.next()).value).toEqual({ name: '0001' });
      return rows;
    };

    test("a stream reads the transaction's own rows, and statements beside it wait", async ({ t }) => {
      await t.transaction(async () => {
        await t.sql(FILL);
        const rows = await begin(t);
        const added = t.add('beside');
        expect(await count(rows)).toBe(ROWS - 1);
        await added;
      });
      expect(await t.committed()).toHaveLength(ROWS + 1);
    });

    test('with no transaction a stream frees its connection when it ends, stops or fails', async ({ open }) => {
      const t = await open({ max: 1 });
      await t.sql(FILL);
      expect(await count(orm.stream(t.db))).toBe(ROWS);
      await (await begin(t)).return();
      expect(textOf(await errorOf(count(orm.stream(t.db, BROKEN))))).toContain('division by zero');
      expect(await t.seen()).toHaveLength(ROWS);
    });

    test('a transaction goes on after a reader that stops early', async ({ t }) => {
      await t.transaction(async () => {
        await t.sql(FILL);
        await (await begin(t)).return();
        await t.add('after');
      });
      expect(await t.committed()).toHaveLength(ROWS + 1);
    });

    test("a stream's failure that is swallowed does not pass for a commit", async ({ t }) => {
      const done = t.transaction(() => t.sql(FILL).then(() => errorOf(count(orm.stream(t.db, BROKEN)))));
      await expect(done).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
      expect(await t.committed()).toEqual([]);
    });

    test.for([
      ['stops', (rows) => rows.return()],
      ['leaves it open', () => {}],
    ])('nor does one in rows that were fetched ahead of a reader who %s', async ([, finish], { t }) => {
      await t.sql(FILL);
      // Knex fetches ahead as far as the first, and TypeORM as far as the second. Kysely reaches neither, and commits.
      for (const failing of [25, 150]) {
        const work = async () => {
          await t.sql(`insert into notes values ('${failing}')`);
          const rows = (await orm.stream(t.db, failingAt(failing)))[Symbol.asyncIterator]();
          await rows.next();
          for (let trip = 0; trip < 10; trip++) await t.committed();
          await finish(rows);
        };
        const [{ status }] = await Promise.allSettled([t.transaction(work)]);
        const notes = await t.outside(`select from notes where text = '${failing}'`);
        expect(notes).toHaveLength(status === 'fulfilled' ? 1 : 0);
      }
    });

    test("a stream's end does not free the connection under its next user", async ({ open }) => {
      const t = await open({ max: 1 });
      await t.sql("insert into items values ('0001'), ('0002'), ('0003'), ('0004'), ('0005')");
      const rows = await begin(t);
      const [holding, release] = [latch(), latch()];
      const holder = errorOf(
        t.transaction(() => {
          holding.open();
          return release.then(fail);
        }),
      );
      // Time for a library that frees the connection before its rows are read.
      await t.committed();
      await t.committed();
      await count(rows);
      await holding;
      const added = t.add('other');
      await t.committed();
      release.open();
      await Promise.all([holder, added]);
      expect(await t.committed()).toContain('other');
    });

    test.for([
      ['reads on', (rows) => errorOf(count(rows))],
      ['stops', (rows) => rows.return()],
    ])('a connection that is killed under a stream is given up, if the reader %s', async ([, finish], { open }) => {
      const t = await open({ max: 1 });
      await t.sql(FILL);
      const read = async () => {
        const rows = await begin(t);
        await t.kill();
        await finish(rows);
      };
      await read();
      expect(textOf(await errorOf(t.transaction(read)))).toMatch(/terminat|connection|released/i);
      expect(await t.seen()).toHaveLength(ROWS);
    });

    test('a stream that outlives its transaction is cut off with DI_CLOSED, begun or not', async ({ t }) => {
      const streams = await t.transaction(async () => {
        await t.sql(FILL);
        return [await begin(t), await orm.stream(t.db)];
      });
      expect([t.inUse(), (await t.committed()).length]).toEqual([0, ROWS]);
      for (const rows of streams) await expect(count(rows)).rejects.toMatchObject({ code: 'DI_CLOSED' });
    });

    test('an abort cuts a stream off and rolls back', async ({ t }) => {
      const request = runInScope('request', (scope) =>
        t.transaction(async () => {
          await t.sql(FILL);
          const rows = await begin(t);
          scope.abort(failure);
          await expect(count(rows)).rejects.toBe(failure);
          throw new Error('It was cut off.');
        }),
      );
      await expect(request).rejects.toThrow('It was cut off.');
      expect(await t.committed()).toEqual([]);
    });

    test('under rollbackAll a stream sees the rows of its test, and one left open does not hold it up', async ({
      t,
    }) => {
      await sandbox(async () => {
        await t.rollbackAll();
        await t.sql(FILL);
        expect(await count(orm.stream(t.db))).toBe(ROWS);
        await begin(t);
      });
      expect(await t.committed()).toEqual([]);
    });
  },
  { only: (orm) => 'stream' in orm },
);
