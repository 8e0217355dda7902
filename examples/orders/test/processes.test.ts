// The built application as it is deployed: real processes, signals, commits and queue.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { apiAt, pen } from './support/api.js';
import { lockStock, newDatabase, query } from './support/database.js';
import { gate, launch, never, start, startBilling } from './support/processes.js';

const CLEAN_EXIT = { code: 0, stderr: '' };
const invoicedIds = async (url, tenant) =>
  (await query(url, `select id from tenant_${tenant}.orders where invoiced`)).map(({ id }) => id).sort();

async function secretsFile() {
  const folder = await mkdtemp(join(tmpdir(), 'orders-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'secrets.json');
  return {
    path,
    write: (apiKeys, billingToken = 'token') => writeFile(path, JSON.stringify({ apiKeys, billingToken })),
  };
}

test('with no set-up it takes an order, logs its job under the same request id, and stops', async () => {
  const app = await start({});
  const acme = apiAt(app.url, 'acme');
  expect(await acme.get('/ready')).toMatchObject({
    status: 200,
    body: { checks: [{ name: 'queue' }, { name: 'worker' }] },
  });
  const { requestId, body } = await acme.order(pen);
  expect(await app.logged('Order invoiced')).toMatchObject({ requestId, tenant: 'acme', orderId: body[0].id });
  expect(await app.kill('SIGINT')).toEqual(CLEAN_EXIT);
  expect(app.lines.find(({ status }) => status === 201)).toMatchObject({ requestId, tenant: 'acme' });
});

test('with two APIs and two workers, one killed in mid-job, every job is done under its own tenant', async () => {
  const DATABASE_URL = await newDatabase();
  const tenants = ['acme', 'globex'];
  // Every call waits until the kill, so each worker is sure to hold jobs, and the doomed one never gets an answer.
  const killed = gate();
  const billing = await startBilling(({ path }) => (path === '/doomed' ? never : killed.opened.then(() => 200)));
  const shared = { DATABASE_URL, JOB_LOCK_MS: '3000' };
  const [doomed, survivor, ...apis] = await Promise.all([
    start({ ...shared, ROLE: 'worker', BILLING_URL: `${billing.url}/doomed` }),
    start({ ...shared, ROLE: 'worker', BILLING_URL: `${billing.url}/survivor` }),
    start({ ...shared, ROLE: 'api' }),
    start({ ...shared, ROLE: 'api' }),
  ]);

  const placed = await Promise.all(
    Array.from({ length: 40 }, async (_, index) => {
      const tenant = tenants[index % 2];
      const { status, requestId, body } = await apiAt(apis[(index >> 1) % 2].url, tenant).order(pen);
      expect(status).toBe(201);
      return { tenant, requestId, orderId: body[0].id };
    }),
  );
  const callsOf = (path) => billing.calls.filter((call) => call.path === path);
  await expect.poll(() => callsOf('/doomed')).toHaveLength(5);
  await doomed.kill('SIGKILL');
  killed.open();

  for (const tenant of tenants) {
    const ids = placed.filter((order) => order.tenant === tenant).map(({ orderId }) => orderId);
    await expect.poll(() => invoicedIds(DATABASE_URL, tenant)).toEqual(ids.sort());
  }
  for (const call of billing.calls) expect(call).toMatchObject(placed.find(({ orderId }) => orderId === call.key));
  expect(new Set(callsOf('/survivor').map(({ key }) => key)).size).toBe(40);
  for (const app of [survivor, ...apis]) expect(await app.kill('SIGTERM')).toEqual(CLEAN_EXIT);
});

test('SIGTERM refuses new requests, and lets a running request and a running job finish', async () => {
  const DATABASE_URL = await newDatabase();
  const answer = gate();
  const billing = await startBilling(() => answer.opened);
  const app = await start({ DATABASE_URL, BILLING_URL: billing.url, DRAIN_MS: '600000' });
  const first = await apiAt(app.url, 'acme').order(pen);
  await expect.poll(() => billing.calls).toHaveLength(1);
  const lock = await lockStock(DATABASE_URL, 'globex');
  const running = apiAt(app.url, 'globex').order(pen);
  await expect.poll(lock.waiters).toHaveLength(1);

  const exited = app.kill('SIGTERM');
  await app.logged('Stopping');
  await expect(fetch(`${app.url}/ready`)).rejects.toThrow('fetch failed');
  await lock.release();
  const second = await running;
  expect(second.status).toBe(201);
  answer.open(200);
  expect(await exited).toEqual(CLEAN_EXIT);
  expect(await invoicedIds(DATABASE_URL, 'acme')).toEqual([first.body[0].id]);

  // The last request could still queue its job, for the next worker.
  await start({ DATABASE_URL });
  await expect.poll(() => invoicedIds(DATABASE_URL, 'globex')).toEqual([second.body[0].id]);
});

test('a job that outlasts DRAIN_MS is aborted, and the next worker does it', async () => {
  const DATABASE_URL = await newDatabase();
  const billing = await startBilling(() => never);
  // The lock outlasts the test, so the job comes back only if the worker hands it back.
  const app = await start({ DATABASE_URL, BILLING_URL: billing.url, DRAIN_MS: '100', JOB_LOCK_MS: '600000' });
  const { body, requestId } = await apiAt(app.url, 'acme').order(pen);
  await expect.poll(() => billing.calls).toHaveLength(1);
  expect(await app.kill('SIGTERM')).toEqual(CLEAN_EXIT);
  expect(await app.logged('Invoicing failed')).toMatchObject({ requestId });
  await start({ DATABASE_URL });
  await expect.poll(() => invoicedIds(DATABASE_URL, 'acme')).toEqual([body[0].id]);
});

test('a job is tried again after billing refuses it, and after it outlasts JOB_TIMEOUT_MS', async () => {
  const DATABASE_URL = await newDatabase();
  const answers = [503, never];
  const billing = await startBilling(() => answers.shift() ?? 200);
  const app = await start({ DATABASE_URL, BILLING_URL: billing.url, JOB_TIMEOUT_MS: '3000' });
  const { body } = await apiAt(app.url, 'acme').order(pen);
  await expect.poll(() => invoicedIds(DATABASE_URL, 'acme')).toEqual([body[0].id]);
  expect(answers).toEqual([]);
  expect(app.lines.map(({ err }) => err?.message)).toContain('The job took too long.');
});

test('SIGUSR2 rotates the API keys and the billing token, and bad secrets change nothing', async () => {
  const [secrets, billing] = [await secretsFile(), await startBilling()];
  await secrets.write({ acme: ['the-first-key'] }, 'first');
  const app = await start({ DATABASE_URL: await newDatabase(), SECRETS_FILE: secrets.path, BILLING_URL: billing.url });
  const statusWith = async (key) => (await apiAt(app.url, 'acme', key).order(pen)).status;
  const tokens = () => billing.calls.map(({ authorization }) => authorization);

  await secrets.write({ acme: ['the-second-key'], globex: ['the-second-key'] }, 'second');
  app.kill('SIGUSR2');
  expect((await app.logged('The new secrets are unusable, so the old ones stay')).err.message).toContain(
    'same API key',
  );
  expect([await statusWith('the-first-key'), await statusWith('the-second-key')]).toEqual([201, 401]);
  await expect.poll(tokens).toEqual(['Bearer first']);

  await secrets.write({ acme: ['the-second-key'] }, 'second');
  app.kill('SIGUSR2');
  await app.logged('Secrets rotated');
  expect([await statusWith('the-first-key'), await statusWith('the-second-key')]).toEqual([401, 201]);
  await expect.poll(tokens).toEqual(['Bearer first', 'Bearer second']);
});

test('of many tenants ten keep a pool, and one in mid-order is not closed', async () => {
  const [DATABASE_URL, secrets] = [await newDatabase(), await secretsFile()];
  const [busy, ...others] = Array.from({ length: 14 }, (_, index) => `shop_${index}`);
  await secrets.write(Object.fromEntries([busy, ...others].map((id) => [id, [`${id}-demo-key`]])));
  const app = await start({ DATABASE_URL, ROLE: 'api', SECRETS_FILE: secrets.path, TENANTS: [busy, ...others].join() });
  const lock = await lockStock(DATABASE_URL, busy);
  const running = apiAt(app.url, busy).order(pen);
  await expect.poll(lock.waiters).toHaveLength(1);

  const pools = `select pid from pg_stat_activity where datname = current_database() and application_name = 'orders ${others[0]}'`;
  await apiAt(app.url, others[0]).order(pen);
  const before = await query(DATABASE_URL, pools);
  for (const id of [...others.slice(1), others[0]]) expect((await apiAt(app.url, id).order(pen)).status).toBe(201);
  // A pool that had stayed would have used its connection again.
  const after = await query(DATABASE_URL, pools);
  expect(before).toHaveLength(1);
  expect(after.filter(({ pid }) => pid !== before[0].pid)).toHaveLength(1);

  await lock.release();
  expect((await running).status).toBe(201);
});

test('baskets that deadlock are both placed, with one job for each order', async () => {
  const [DATABASE_URL, billing] = [await newDatabase(), await startBilling()];
  const app = await start({ DATABASE_URL, BILLING_URL: billing.url });
  const book = { sku: 'book', quantity: 1 };
  const lock = await lockStock(DATABASE_URL, 'acme');
  const running = Promise.all([apiAt(app.url, 'acme').order(pen, book), apiAt(app.url, 'acme').order(book, pen)]);
  await expect.poll(lock.waiters).toHaveLength(2);
  await lock.release();
  const answers = await running;
  expect(answers.map(({ status }) => status)).toEqual([201, 201]);
  const ids = answers.flatMap(({ body }) => body.map(({ id }) => id));
  await expect.poll(() => invoicedIds(DATABASE_URL, 'acme')).toEqual(ids.sort());
  expect(await query(DATABASE_URL, 'select from bullmq.job')).toHaveLength(4);
});

test('while the database is away it is not ready and a running order fails, and then it recovers', async () => {
  const DATABASE_URL = await newDatabase();
  const name = new URL(DATABASE_URL).pathname.slice(1);
  const admin = (text) => query(inject('postgresUrl'), text);
  const acme = apiAt((await start({ DATABASE_URL })).url, 'acme');
  const lock = await lockStock(DATABASE_URL, 'acme');
  const running = acme.order(pen);
  await expect.poll(lock.waiters).toHaveLength(1);

  await admin(`alter database ${name} allow_connections false`);
  await admin(
    `select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}' and pid <> ${lock.pid}`,
  );
  expect(await running).toMatchObject({ status: 500, body: { error: 'Something went wrong.' } });
  expect((await acme.get('/ready')).status).toBe(503);

  await lock.release();
  await admin(`alter database ${name} allow_connections true`);
  await expect.poll(async () => (await acme.get('/ready')).status).toBe(200);
  const { body } = await acme.order(pen);
  await expect.poll(() => invoicedIds(DATABASE_URL, 'acme')).toEqual([body[0].id]);
});

test.each([
  [{ ROLE: 'worker' }, 'needs DATABASE_URL'],
  [{ TENANTS: 'Acme Ltd' }, 'must be up to 40'],
  [{ TENANTS: 'acme' }, '"globex" has API keys, and is not in TENANTS'],
  [{ SECRETS_FILE: 'missing.json' }, 'missing.json'],
])('%j stops the start, and it says why', async (settings, text) => {
  expect(await launch(settings).exited).toEqual({ code: 1, stderr: expect.stringContaining(text) });
});
