import { describe, expect, test } from 'vitest';
import { rows } from '../src/rows.js';
import { ClosingRepository, Controller, Service, Settings, wire } from '../src/services.js';
import type { Subject } from '../src/subject.js';
import { subjects } from '../src/subjects/index.js';
import { row, runUntimed } from './untimed.js';

// Those that need a database are in test/integration.
const quick = rows
  .filter(({ database }) => !database)
  .flatMap(({ id, cases }) => [...new Set(cases.map(({ subject }) => subject))].map((subject) => ({ id, subject })));

test.for(quick)(
  '$id: $subject does the same work as the others and gives the right result',
  { timeout: 60_000 },
  async ({ id, subject }) => {
    expect(Number.isFinite(await runUntimed(row(id), await subjects[subject](), { subject }))).toBe(true);
  },
);

describe('a subject is refused', { timeout: 60_000 }, () => {
  test('when a later result is wrong', async () => {
    const sandbox = () => {
      const settings = new Settings();
      return (n: number) => settings.add(n === 7 ? 0 : n);
    };
    await expect(runUntimed(row('sandbox'), { sandbox })).rejects.toThrow('Wrong result');
  });

  test('when it keeps the chain from one request to the next', async () => {
    const route: Subject['route'] = (app) => {
      const controller = wire(new Settings());
      app.get('/', () => ({ total: controller.handle(0) }));
    };
    await expect(runUntimed(row('fastify-route'), { route })).rejects.toThrow('Wrong work');
  });

  test('when it builds the singleton anew for each request', async () => {
    const route: Subject['route'] = (app) => void app.get('/', () => ({ total: wire(new Settings()).handle(0) }));
    await expect(runUntimed(row('fastify-route'), { route })).rejects.toThrow('Wrong work');
  });

  test('when its route answers with another body', async () => {
    const route: Subject['route'] = (app) => void app.get('/', () => ({ total: -1 }));
    await expect(runUntimed(row('fastify-route'), { route })).rejects.toThrow('Wrong result');
  });

  test.for(['growth-time', 'growth-memory'])('in %s when it does not build its graph', async (id) => {
    const graph = async (size: number) => ({ total: size, close: async () => {} });
    await expect(runUntimed(row(id), { graph })).rejects.toThrow('Wrong work');
  });
});

test('a leak of 8 KB for each closed scope shows as heap growth', { timeout: 60_000 }, async () => {
  const closedScopes = () => {
    const settings = new Settings();
    const leaked: unknown[] = [];
    return (n: number) => {
      const repository = new ClosingRepository(settings);
      leaked.push(new Array(1000).fill(0.5));
      repository.dispose();
      return new Controller(new Service(repository)).handle(n);
    };
  };
  expect(await runUntimed(row('memory-closed'), { closedScopes }, { size: 2000 })).toBeGreaterThan(2000 * 7000);
});
