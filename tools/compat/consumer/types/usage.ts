// Each expected error shows that a type has not decayed to `any`.

import type { Server } from 'node:http';
import type { Http2SecureServer } from 'node:http2';
import { fromEnv, provideConfig } from '@di/config';
import { service, serviceOf } from '@di/decorators';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forFetch from '@di/http/fetch';
import { holdScope } from '@di/http/hold';
import * as forHono from '@di/http/hono';
import * as forKoa from '@di/http/koa';
import { after } from '@di/http/next';
import * as forNode from '@di/http/node';
import { checkHealth, graph } from '@di/inspect';
import { jobContext, type PackedJob } from '@di/jobs';
import { jobProcessor } from '@di/jobs/bullmq';
import { configureSandbox, fake, openSandbox, override, sandboxHeaders, serveFromSandboxes } from '@di/testing';
import { provideTransactions } from '@di/transaction';
import { drizzleDriver } from '@di/transaction/drizzle';
import { knexDriver } from '@di/transaction/knex';
import { kyselyDriver } from '@di/transaction/kysely';
import { pgDriver } from '@di/transaction/pg';
import { prismaDriver } from '@di/transaction/prisma';
import { typeormDriver } from '@di/transaction/typeorm';
import { Worker } from 'bullmq';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import express from 'express';
import { fastify } from 'fastify';
import { Hono } from 'hono';
import type { Knex } from 'knex';
import Koa from 'koa';
import type { Kysely } from 'kysely';
import type { Pool } from 'pg';
import type { DataSource } from 'typeorm';
import { z } from 'zod';
import { type Smtp, smtp } from './core.js';

export const open = openSandbox();
override(smtp, fake<Smtp>({ deliver: () => 0 }));
// @ts-expect-error: a fake must fit the handle
override(smtp, { deliver: 'no' });

export const config = provideConfig(z.object({ port: z.int() }), { sources: [fromEnv()] });
// @ts-expect-error: settings have the schema's types
config.port.length;

@service({ deps: () => [smtp] })
export class Mailer {
  constructor(readonly transport: Smtp) {}
}
export const mailer = serviceOf(Mailer);
// @ts-expect-error: the handle has the type of its class
mailer.missing;

export const wiring = graph(smtp);
export const health = checkHealth([smtp]);
// @ts-expect-error: a graph is read-only
wiring.nodes.pop();

export const jobs = jobContext({});
export const packed: PackedJob<{ id: string }> = jobs.pack({ id: '7' });
// @ts-expect-error: a job's data has the type that was packed
jobs.run(packed, (data) => data.missing);
export const processor = jobProcessor(jobs, (data: { id: string }, job) => data.id + job.name);
new Worker('jobs', processor, { connection: {} });
// @ts-expect-error: the job is BullMQ's
jobProcessor(jobs, (_, job) => job.missing);

express().use(forExpress.requestScope({ setup: (req) => void req.get('cookie') }));
fastify().register(forFastify.requestScope, { setup: (req) => void req.routeOptions });
new Koa().use(forKoa.requestScope({ setup: (ctx) => void ctx.cookies }));
new Hono().use(forHono.requestScope({ setup: (c) => void c.req.path }));
export const listener = forNode.withRequestScope((_, res) => res.end(forNode.request.url));
export const handler = forFetch.withRequestScope(() => new Response(forFetch.request.url));
// @ts-expect-error: each adapter's request is its framework's
forHono.request.socket;
// @ts-expect-error: a held promise keeps its type
export const held: Promise<string> = holdScope(Promise.resolve(1));
// @ts-expect-error: it takes a function
after(Promise.resolve());

export abstract class Clock {
  abstract now(): number;
}
@service({ as: Clock })
export class SystemClock {
  now = () => Date.now();
}
// @ts-expect-error: it is no Clock
@service({ as: Clock })
export class Sundial {}
export const time: number = serviceOf(Clock).now();

declare const pool: Pool;
export const { db, transaction, transactional, afterCommit } = provideTransactions(pool, pgDriver());
// @ts-expect-error: a transaction has the result of its function
export const count: Promise<string> = transaction(() => 1);
declare const kysely: Kysely<{ items: { name: string } }>;
// @ts-expect-error: db has the client's tables
provideTransactions(kysely, kyselyDriver()).db.selectFrom('missing');
declare const drizzle: NodePgDatabase & { $client: Pool };
export const onDrizzle = () => provideTransactions(drizzle, drizzleDriver()).db.execute('select 1');
declare const knex: Knex;
export const onKnex = () => provideTransactions(knex, knexDriver()).db.raw('select 1');
declare const typeorm: DataSource;
export const onTypeorm = () => provideTransactions(typeorm, typeormDriver()).db.query('select 1');
// @ts-expect-error: a driver takes only its own library's client
provideTransactions(pool, drizzleDriver());
// @ts-expect-error: the same
provideTransactions(pool, knexDriver());
// @ts-expect-error: the same
provideTransactions(pool, typeormDriver());
// @ts-expect-error: the same
provideTransactions(pool, prismaDriver());

export function shareServers(plain: Server, secure: Http2SecureServer): Promise<Response> {
  configureSandbox({ share: [pool], timeoutMs: 100 });
  serveFromSandboxes(plain);
  serveFromSandboxes(secure);
  // @ts-expect-error: an app is not its server
  serveFromSandboxes({ listen: () => plain });
  return fetch('http://localhost', { headers: sandboxHeaders() });
}
