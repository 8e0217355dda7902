import { describe, expect, test } from 'vitest';
import { cases, type RowId, rows } from '../src/rows.js';
import { ClosingRepository, Controller, Service, Settings, wire } from '../src/services.js';
import type { Subject } from '../src/subject.js';
import { subjects } from '../src/subjects/index.js';

const untimed = { size: 20, timeMs: 0 };

// Those that need a database are in test/integration.
const quick = cases.filter(({ row }) => row !== 'transaction');

// A measure throws unless each result is right, and just the expected services were built and disposed.
test.for(quick.filter(({ row, size }) => size === (rows[row].mainSize ?? rows[row].sizes?.[0] ?? 0)))(
  '$row: $subject does the same work as the others and gives the right result',
  { timeout: 60_000 },
  async ({ row, subject }) => {
    const { value } = await rows[row].measure(await subjects[subject].load(), { id: subject, ...untimed });
    expect(Number.isFinite(value)).toBe(true);
  },
);

describe('a subject is refused', { timeout: 60_000 }, () => {
  const measure = (row: RowId, subject: Subject) => rows[row].measure(subject, { id: 'cheat', ...untimed });

  test('when a later result is wrong', async () => {
    const resolve = () => {
      const settings = new Settings();
      return { step: (n: number) => settings.add(n === 7 ? 0 : n) };
    };
    await expect(measure('resolve', { resolve })).rejects.toThrow('Wrong result');
  });

  test('when it keeps the chain from one scope to the next', async () => {
    const scopeSync = () => {
      const controller = wire(new Settings());
      return { step: (n: number) => controller.handle(n) };
    };
    await expect(measure('scope-sync', { scopeSync })).rejects.toThrow('Wrong work');
  });

  test('when it builds the singleton anew for each scope', async () => {
    const scopeAsync = () => ({ step: async (n: number) => wire(new Settings()).handle(n) });
    await expect(measure('scope-async', { scopeAsync })).rejects.toThrow('Wrong work');
  });

  test('when it skips the disposer', async () => {
    const scopeDispose = () => {
      const settings = new Settings();
      return { step: (n: number) => new Controller(new Service(new ClosingRepository(settings))).handle(n) };
    };
    await expect(measure('scope-dispose', { scopeDispose })).rejects.toThrow('Wrong work');
  });

  test('when it builds providers that nobody uses', async () => {
    const define = (keys: string[]) => {
      const all = keys.map(() => new Settings());
      return (index: number) => all[index];
    };
    await expect(measure('define', { define })).rejects.toThrow('Wrong work');
  });

  test('when its route answers with another body', async () => {
    const route: Subject['route'] = (app) => void app.get('/', () => ({ total: -1 }));
    await expect(measure('fastify', { route })).rejects.toThrow('Wrong result');
  });
});

test('a leak of 8 KB for each closed scope shows as heap growth', { timeout: 60_000 }, async () => {
  const scopeDispose = () => {
    const settings = new Settings();
    const leaked: unknown[] = [];
    const step = (n: number) => {
      const repository = new ClosingRepository(settings);
      leaked.push(new Array(1000).fill(0.5));
      repository.dispose();
      return new Controller(new Service(repository)).handle(n);
    };
    return { step };
  };
  const { value } = await rows['memory-closed'].measure({ scopeDispose }, { id: 'leak', size: 2000, timeMs: 0 });
  expect(value).toBeGreaterThan(2000 * 7000);
});
