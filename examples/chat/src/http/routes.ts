import { resolve, resolveAsync } from '@di/core';
import { checkHealth } from '@di/inspect';
import type { FastifyInstance } from 'fastify';
import { listener } from '../db/listener.js';
import { pool } from '../db/pool.js';
import { transaction } from '../db/transaction.js';
import { messages } from '../messages.js';
import { users } from '../users.js';
import { downloadSlot, messagesCsv } from './csv.js';
import { currentUser } from './current-user.js';
import { messageEvents } from './events.js';
import { afterQuery, eventHeaders, messageBody, signInBody } from './input.js';
import { streams } from './streams.js';

/** Fastify would answer HEAD by reading the whole stream. */
const streaming = { exposeHeadRoute: false };

/** The service's API, as a Fastify plugin. */
export async function routes(app: FastifyInstance): Promise<void> {
  app.post('/api/sign-in', async (request) => users.signIn(signInBody.parse(request.body).name));

  app.get('/api/me', () => resolveAsync(currentUser));

  app.get('/api/messages', async (request) => {
    const { after } = afterQuery.parse(request.query);
    return messages.after(after ?? (await messages.startFor()));
  });

  app.post('/api/messages', async (request, reply) => {
    const { text } = messageBody.parse(request.body);
    // Before the transaction, or each request would hold one connection while it waits for a second.
    await resolveAsync(currentUser);
    const message = await transaction(async () => {
      await users.countMessage(currentUser);
      return messages.add(currentUser, text);
    });
    return reply.code(201).send(message);
  });

  app.get('/api/events', streaming, async (request, reply) => {
    const lastSeen = eventHeaders.parse(request.headers)['last-event-id'] ?? afterQuery.parse(request.query).after;
    return streams.send(reply, 'text/event-stream', messageEvents(lastSeen));
  });

  app.get('/api/messages.csv', streaming, async (_request, reply) => {
    resolve(downloadSlot);
    return streams.send(reply, 'text/csv; charset=utf-8', messagesCsv());
  });

  app.get('/health', async (_request, reply) => {
    const health = await checkHealth([pool, listener]);
    return reply.code(health.ok ? 200 : 503).send(health);
  });
}
