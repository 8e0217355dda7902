// pg's `query_timeout` gives up on a statement that the server still runs, and drops a ROLLBACK that is queued behind it.
import { orms } from '../support/orms.js';
import { errorOf, fail, forEachDriver, textOf } from '../support/suite.js';

forEachDriver(
  (test, orm) => {
    test('a transaction that could not roll back is not left for the next one to commit', async ({ open, expect }) => {
      const t = await open({ max: 1, pool: { query_timeout: 1500 } });
      const blocker = await t.blocker();
      const error = await errorOf(t.transaction(() => t.add('lost').then(() => t.sql(blocker.sql))));
      expect(textOf(error)).toContain('Query read timeout');
      await blocker.release();
      await t.transaction(() => t.add('next'));
      expect(await t.committed()).toEqual(['next']);
    });

    if (orm !== orms.prisma) return;
    const catching = (onError) => ({ query: { $allOperations: ({ args, query }) => query(args).catch(onError) } });

    test('nor is one whose timeout an extension has replaced with its own error', async ({ open, expect }) => {
      const t = await open({ max: 1, pool: { query_timeout: 1500 }, extension: catching(fail) });
      const blocker = await t.blocker();
      await errorOf(t.transaction(() => t.add('lost').then(() => t.sql(blocker.sql))));
      await blocker.release();
      await t.transaction(() => t.add('next'));
      expect(await t.committed()).toEqual(['next']);
    });

    test("a 'none' call whose timeout an extension swallows leaves no transaction open", async ({ open, expect }) => {
      const t = await open({ max: 2, pool: { query_timeout: 1500 }, extension: catching(() => null) });
      const blocker = await t.blocker();
      await errorOf(t.transaction(() => t.transaction(() => t.sql(blocker.sql), { propagation: 'none' })));
      await blocker.release();
      await Promise.all([t.add('a'), t.add('b')]);
      expect(await t.committed()).toEqual(['a', 'b']);
    });
  },
  { concurrent: true },
);
