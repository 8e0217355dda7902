// The real routes, services and SQL, with a fake queue and billing service. No test leaves a row behind.
import { resolveAsync } from '@di/core';
import { fake, override, sandbox } from '@di/testing';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { billing } from '../src/billing.js';
import { config, settings } from '../src/config.js';
import { asTenant, jobs, tenant, trace } from '../src/context.js';
import { db, rollbackAll } from '../src/db/db.js';
import { migrate } from '../src/db/migrate.js';
import { postgres } from '../src/db/postgres.js';
import { server } from '../src/http/server.js';
import { sendInvoice } from '../src/invoices.js';
import { log } from '../src/log.js';
import { invoiceQueue } from '../src/queue.js';
import { apiAt, pen } from './support/api.js';
import { newDatabase, query } from './support/database.js';

let databaseUrl;
let acme;
let globex;
let queued;

function configure() {
  override(config, settings.parse({ databaseUrl, role: 'api', port: 0, logLevel: 'silent' }));
  return resolveAsync(postgres);
}

beforeAll(async () => {
  databaseUrl = await newDatabase();
  await sandbox(() => configure().then(migrate));
});

beforeEach(async () => {
  await configure();
  await rollbackAll();
  queued = [];
  override(invoiceQueue, fake({ add: async (_name, packed) => queued.push(packed) }));
  const { port } = await resolveAsync(server);
  [acme, globex] = ['acme', 'globex'].map((id) => apiAt(`http://127.0.0.1:${port}`, id));
});

afterAll(async () => {
  expect(await query(databaseUrl, 'table tenant_acme.orders union table tenant_globex.orders')).toEqual([]);
});

const rowsOf = (id, table) => asTenant(id, () => db.selectFrom(table).selectAll().execute());
const stockOf = async (id) => Object.fromEntries((await rowsOf(id, 'stock')).map((row) => [row.sku, row.quantity]));

test("an order takes its own tenant's stock, and no other tenant sees it", async () => {
  const { status, body } = await acme.order({ sku: 'book', quantity: 3 });
  expect([status, body]).toMatchObject([201, [{ sku: 'book', quantity: 3, gift: true, invoiced: false }]]);
  expect((await acme.get(`/orders/${body[0].id}`)).body).toEqual(body[0]);
  expect((await globex.get(`/orders/${body[0].id}`)).status).toBe(404);
  expect(await stockOf('acme')).toEqual({ book: 97, pen: 100, sticker: 1 });
  expect(await stockOf('globex')).toEqual({ book: 100, pen: 100, sticker: 2 });
});

test('one item out of stock undoes the whole basket, and nothing is queued', async () => {
  const { status, body } = await acme.order(pen, { sku: 'book', quantity: 101 });
  expect([status, body.error]).toEqual([409, 'There is not enough of "book" in stock.']);
  expect(await rowsOf('acme', 'orders')).toEqual([]);
  expect(await stockOf('acme')).toEqual({ book: 100, pen: 100, sticker: 2 });
  expect(queued).toEqual([]);
});

test('when the gifts run out, only the gift is undone', async () => {
  const { body } = await acme.order(pen, pen, pen);
  expect(body.map(({ gift }) => gift)).toEqual([true, true, false]);
  expect(await stockOf('acme')).toEqual({ book: 100, pen: 97, sticker: 0 });
  expect(queued).toHaveLength(3);
});

test('the job has the tenant and the request id, and bills once though it runs twice', async () => {
  const billed = [];
  override(billing, { invoice: async ({ id }) => void billed.push([id, tenant.id, trace.requestId]) });
  const { body } = await globex.post(JSON.stringify([pen]), { 'x-request-id': 'from-the-proxy' });
  await jobs.run(queued[0], sendInvoice);
  await jobs.run(queued[0], sendInvoice);
  expect(billed).toEqual([[body[0].id, 'globex', 'from-the-proxy']]);
  expect(await rowsOf('globex', 'orders')).toMatchObject([{ invoiced: true }]);
});

test('when billing fails, the job fails and the order is not marked', async () => {
  override(billing, { invoice: () => Promise.reject(new Error('Billing is down')) });
  await acme.order(pen);
  await expect(jobs.run(queued[0], sendInvoice)).rejects.toThrow('Billing is down');
  expect(await rowsOf('acme', 'orders')).toMatchObject([{ invoiced: false }]);
});

test('when queueing fails, the order stands and the failure is logged', async () => {
  const err = new Error('The queue is down');
  override(invoiceQueue, fake({ add: () => Promise.reject(err) }));
  const logError = vi.spyOn(log, 'error');
  expect((await acme.order(pen)).status).toBe(201);
  expect(await rowsOf('acme', 'orders')).toHaveLength(1);
  expect(logError).toHaveBeenCalledWith({ err }, 'A step after the commit failed');
});

test('a job of a tenant that has been removed fails', async () => {
  const packed = await asTenant('initech', () => jobs.pack({ orderId: crypto.randomUUID() }));
  await expect(jobs.run(packed, sendInvoice)).rejects.toThrow('"initech" is not in TENANTS');
});

test.each(['', '{', '{}', '[]', '[{"sku":"pen","quantity":0}]', '[{"sku":"\\u0000","quantity":1}]'])(
  'the body %j is a 400',
  async (body) => {
    expect(await acme.post(body)).toMatchObject({ status: 400, body: { error: expect.any(String) } });
  },
);

test.each(['7', '%'])('the order id %j is a 400', async (id) => {
  expect((await acme.get(`/orders/${id}`)).status).toBe(400);
});

test.each(['', 'Bearer wrong-demo-key'])('the authorization %j is a 401', async (authorization) => {
  expect((await acme.post(JSON.stringify([pen]), { authorization })).status).toBe(401);
});
