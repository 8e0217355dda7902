// Fifty tests at once, each with its own fakes and its own database transaction, against two servers that all share.
import '@di/testing/vitest';
import { createServer } from 'node:http';
import { provide, shutdown } from '@di/core';
import { requestScope as expressScope } from '@di/http/express';
import { requestScope as fastifyScope } from '@di/http/fastify';
import { configureSandbox, override, sandboxHeaders, serveFromSandboxes } from '@di/testing';
import { provideTransactions } from '@di/transaction';
import { pgDriver } from '@di/transaction/pg';
import express from 'express';
import Fastify from 'fastify';
import pg from 'pg';
import { afterAll, beforeAll, expect, inject, test, vi } from 'vitest';
import { barrier, listen, stop } from './support/apps.js';

const TESTS = 50;

const pool = provide(() => new pg.Pool({ connectionString: inject('postgresUrl'), max: TESTS }), {
  external: true,
  dispose: (pool) => pool.end(),
});
const { db, transaction, rollbackAll } = provideTransactions(pool, pgDriver());
const mailer = provide(() => ({ send: () => expect.unreachable() }), { name: 'mailer', live: true });

async function placeOrder({ item }) {
  await transaction(() => db.query('insert into sandboxed_orders values ($1)', [item]));
  mailer.send(item);
  return storedItems();
}

async function storedItems() {
  const { rows } = await db.query('select item from sandboxed_orders order by item');
  return rows.map(({ item }) => item);
}

vi.setConfig({ maxConcurrency: TESTS });
configureSandbox({ share: [pool] });

const urls = {};
beforeAll(async () => {
  await db.query('create table sandboxed_orders (item text)');
  const onExpress = express().use(expressScope(), express.json());
  onExpress.post('/', async (req, res) => res.json(await placeOrder(req.body)));
  const onFastify = Fastify();
  await onFastify.register(fastifyScope);
  onFastify.post('/', (request) => placeOrder(request.body));
  await onFastify.ready();

  const servers = { express: createServer(onExpress), fastify: onFastify.server };
  for (const [name, server] of Object.entries(servers)) {
    serveFromSandboxes(server);
    urls[name] = await listen(server);
  }
  return () => Object.values(servers).forEach(stop);
});

afterAll(async () => {
  const left = await storedItems();
  await db.query('drop table sandboxed_orders');
  await shutdown();
  expect(left).toEqual([]);
});

async function order(url, item) {
  const headers = { 'content-type': 'application/json', ...sandboxHeaders() };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ item }) });
  return response.json();
}

const allHaveOrdered = barrier(TESTS);

test.concurrent.for([...Array(TESTS).keys()])('test %i sees only its own rows and mail', async (n, { expect }) => {
  const send = vi.fn();
  override(mailer, { send });
  await rollbackAll();
  const [cup, tea] = [`cup ${n}`, `tea ${n}`];

  const first = await order(urls.express, cup).finally(allHaveOrdered);
  const second = await order(urls.fastify, tea);

  expect(first).toEqual([cup]);
  expect(second).toEqual([cup, tea]);
  expect(await storedItems()).toEqual([cup, tea]);
  expect(send.mock.calls).toEqual([[cup], [tea]]);
});
