// pg's `query_timeout` gives up on a statement that the server still runs, and drops a ROLLBACK that is queued behind it.
import { errorOf, forEachDriver, textOf } from '../support/suite.js';

forEachDriver(
  (test) => {
    test('a transaction that could not roll back is not left for the next one to commit', async ({ open, expect }) => {
      const t = await open({ max: 1, pool: { query_timeout: 1500 } });
      const blocker = await t.blocker();
      const error = await errorOf(t.transaction(() => t.add('lost').then(() => t.sql(blocker.sql))));
      expect(textOf(error)).toContain('Query read timeout');
      await blocker.release();
      await t.transaction(() => t.add('next'));
      expect(await t.committed()).toEqual(['next']);
    });
  },
  { concurrent: true },
);
