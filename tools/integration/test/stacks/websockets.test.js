import { once } from 'node:events';
import { createServer } from 'node:http';
import { currentScope, provide } from '@di/core';
import { request as fastifyRequest } from '@di/http/fastify';
import { request as honoRequest } from '@di/http/hono';
import { createAdaptorServer, upgradeWebSocket } from '@hono/node-server';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { recipe } from './support/recipes.js';
import { gate, listen, nameIn, pause, sessions } from './support/sessions.js';

async function plainClient(host, name) {
  const socket = new WebSocket(`ws://${host}/chat?name=${name}`);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return { send: (text) => socket.send(text), answer: () => once(socket, 'message'), close: () => socket.close() };
}

const ioClient = (transports) => async (host, name) => {
  const socket = io(`http://${host}`, { query: { name }, transports, forceNew: true, reconnection: false });
  onTestFinished(() => socket.close());
  await once(socket, 'connect');
  return { send: (text) => socket.send(text), answer: () => once(socket, 'answer'), close: () => socket.close() };
};

const withAdapter = (heading, request, serverOf) => async (chatFor) => {
  const chat = chatFor(() => nameIn(request));
  return serverOf((await recipe('websockets.md', heading, { chat, upgradeWebSocket })).app);
};

const byItself = (heading) => async (chatFor) => {
  const { user } = sessions();
  const server = createServer();
  const authenticate = (req) => ({ name: nameIn(req) });
  await recipe('websockets.md', heading, { server, user, authenticate, chat: chatFor(() => user.name) });
  return server;
};

const honoServer = ({ fetch }) =>
  createAdaptorServer({
    fetch,
    overrideGlobalObjects: false,
    websocket: { server: new WebSocketServer({ noServer: true }) },
  });

describe.each([
  ['Fastify', withAdapter('Fastify', fastifyRequest, async (app) => (await app.ready()).server), plainClient],
  ['Hono', withAdapter('Hono', honoRequest, honoServer), plainClient],
  ['ws', byItself('ws'), plainClient],
  ['socket.io', byItself('socket.io'), ioClient(['websocket'])],
  ['socket.io by polling', byItself('socket.io'), ioClient(['polling'])],
])('%s', (_, create, connect) => {
  async function start(wait) {
    const log = [];
    const chatFor = (readName) => {
      const dispose = ({ name }, { ok }) => log.push(`${name} ${ok ? 'ok' : 'failed'}`);
      const session = provide(() => ({ name: readName(), count: 0 }), { scope: 'request', dispose });
      const message = provide(() => ({ name: `${session.name} ${++session.count}` }), { scope: 'message', dispose });
      return {
        async answer(text) {
          message.name;
          await wait();
          currentScope().signal.throwIfAborted();
          return `${session.name}, ${message.name}: ${text}`;
        },
      };
    };
    return { log, host: await listen(await create(chatFor)) };
  }

  test('each socket has its own services, and each message a scope within them', async () => {
    const { log, host } = await start(pause);
    const clients = [await connect(host, 'ada'), await connect(host, 'bob')];
    for (const count of [1, 2]) {
      const answers = clients.map((client) => client.answer());
      for (const client of clients) client.send('hi');
      expect((await Promise.all(answers)).map(([data]) => String(data))).toEqual([
        `ada, ada ${count}: hi`,
        `bob, bob ${count}: hi`,
      ]);
    }
    expect(log.toSorted()).toEqual(['ada 1 ok', 'ada 2 ok', 'bob 1 ok', 'bob 2 ok']);
    clients[0].close();
    await expect.poll(() => log.slice(4)).toEqual(['ada ok']);
    clients[1].close();
    await expect.poll(() => log.slice(5)).toEqual(['bob ok']);
  });

  test('a message in progress outlasts the close', async () => {
    const [running, resume] = [gate(), gate()];
    const { log, host } = await start(() => running.open() ?? resume);
    const client = await connect(host, 'ada');
    client.send('bye');
    await running;
    client.close();
    await pause();
    expect(log).toEqual([]);
    resume.open();
    await expect.poll(() => log).toEqual(['ada 1 ok', 'ada ok']);
  });
});
