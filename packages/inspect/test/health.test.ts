import {
  createContainer,
  currentScope,
  isBuilt,
  provide,
  provideAsync,
  resolve,
  runInScope,
  supply,
  token,
} from '@di/core';
import { afterEach, expect, test, vi } from 'vitest';
import { checkHealth, type HealthReport } from '../src/index.js';

const never = () => new Promise<never>(() => {});
const checked = (check: () => unknown) => provide(() => ({}), { check });
const statuses = ({ checks }: HealthReport) => Object.fromEntries(checks.map(({ name, status }) => [name, status]));

async function pastTheLimit<T>(start: () => Promise<T>) {
  vi.useFakeTimers();
  const result = start();
  await vi.runAllTimersAsync();
  return result;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('a check fails by throwing, rejecting or giving false, and so does one whose service cannot be built', async () => {
  const health = await checkHealth({
    quiet: checked(() => {}),
    no: checked(async () => false),
    throws: checked(() => JSON.parse('')),
    rejects: checked(() => Promise.reject(new Error('down'))),
    unbuildable: provideAsync<object>(() => Promise.reject(new Error('down')), { check: () => true }),
  });
  expect(health.ok).toBe(false);
  expect(statuses(health)).toEqual({
    quiet: 'ok',
    no: 'failed',
    throws: 'failed',
    rejects: 'failed',
    unbuildable: 'failed',
  });
});

test('it checks the live instances of dependencies too, and builds nothing that has no check', async () => {
  const check = vi.fn();
  const db = provideAsync(async () => ({}), { name: 'db', check });
  const repo = provide(() => ({}), { uses: [db] });
  expect(await checkHealth(repo)).toMatchObject({ ok: true, checks: [{ name: 'db', status: 'ok' }] });
  expect(check.mock.calls[0]?.[0]).toBe(resolve(db));
  expect(isBuilt(repo)).toBe(false);
});

test('checks run side by side', async () => {
  let meet!: () => void;
  const met = new Promise<void>((done) => {
    meet = done;
  });
  expect((await checkHealth([checked(() => met), checked(meet)])).ok).toBe(true);
});

test('a slow check, factory or disposer times out alone, and the signal aborts', async () => {
  let signal: AbortSignal | undefined;
  const slow = checked(() => {
    signal = currentScope().signal;
    return never();
  });
  const health = await pastTheLimit(() =>
    checkHealth(
      {
        slow,
        connecting: provideAsync<object>(never, { check: () => true }),
        closing: provide(() => ({}), { scope: 'job', check: () => true, dispose: never }),
        fine: checked(() => true),
      },
      { timeoutMs: 50 },
    ),
  );
  expect(statuses(health)).toEqual({ slow: 'timeout', connecting: 'timeout', closing: 'timeout', fine: 'ok' });
  expect(health.checks[0]).toMatchObject({ durationMs: 50, error: { code: 'DI_TIMEOUT', path: ['slow'] } });
  expect(signal?.aborted).toBe(true);
});

test('a check that hangs does not keep the request open', async () => {
  expect((await pastTheLimit(() => runInScope('request', () => checkHealth(checked(never))))).ok).toBe(false);
});

test('a disposer that fails after the time limit is logged', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await pastTheLimit(() =>
    checkHealth(provide(() => ({}), { scope: 'job', check: never, dispose: () => JSON.parse('') })),
  );
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'DI_DISPOSE' }));
});

test('the error is there for the log, and not in JSON', async () => {
  const error = Object.assign(new Error('hunter2'), { password: 'hunter2' });
  const health = await checkHealth(checked(() => Promise.reject(error)));
  expect(health.checks[0]?.error).toBe(error);
  expect(JSON.stringify(health)).not.toContain('hunter2');
});

test.each(['job', 'thread'])('a %s service is built for the check and disposed after it', async (scope) => {
  const log: string[] = [];
  await checkHealth(provide(() => ({}), { scope, check: () => log.push('check'), dispose: () => log.push('dispose') }));
  expect(log).toEqual(['check', 'dispose']);
});

test("a request service is the caller's own", async () => {
  const user = token<{ valid: boolean }>('user', { scope: 'request' });
  const session = provide(() => ({ valid: user.valid }), { scope: 'request', check: ({ valid }) => valid });
  const ask = (valid: boolean) =>
    runInScope('request', () => {
      supply(user, { valid });
      return checkHealth(session);
    });
  expect(await Promise.all([ask(true), ask(false)])).toMatchObject([{ ok: true }, { ok: false }]);
});

test('an overridden provider is not checked, and a closed container is not healthy', async () => {
  const [down, up] = [checked(() => false), checked(() => true)];
  const container = createContainer();
  container.override(down, {});
  expect(await container.run(() => checkHealth({ down, up }))).toMatchObject({ ok: true, checks: [{ name: 'up' }] });
  await container.close();
  expect(await container.run(() => checkHealth(up))).toMatchObject({
    ok: false,
    checks: [{ error: { code: 'DI_CLOSED' } }],
  });
});

test('closing waits for a check that is using the service', async () => {
  const log: string[] = [];
  const pool = provide(() => ({}), {
    check: () => new Promise((done) => setImmediate(done)).then(() => log.push('check')),
    dispose: () => log.push('dispose'),
  });
  const container = createContainer();
  await Promise.all([container.run(() => checkHealth(pool)), container.close()]);
  expect(log).toEqual(['check', 'dispose']);
});

test('a bad time limit is refused', async () => {
  await expect(checkHealth(checked(never), { timeoutMs: Number.NaN })).rejects.toMatchObject({ code: 'DI_USAGE' });
});
