// The soak of one adapter. Client and server share this process, so that the client can leave at an exact point.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises';
import { currentScope, provide } from '@di/core';
import { adapters, listen } from '../test/support/adapters.js';
import { Pool } from './pool.js';

const CONNECTIONS = 32;
const POOL_SIZE = 2;
const CHUNKS = 3;
const SETTLE_MS = 15_000;
/** For each kind of request, how many times the server calls `reach`: each is a point at which a client may leave. */
const POINTS = { plain: 3, upload: 3, throw: 3, generator: 4 + CHUNKS, web: 4 + CHUNKS };
const KINDS = Object.keys(POINTS);

const [name, total, seed] = process.argv.slice(2);
const adapter = adapters.find((each) => each.name === name);
const tally = { sent: 0, dropped: 0, wrong: 0, wrongOutcomes: 0, built: 0, disposed: 0, twice: 0, scopes: 0 };
const collected = new FinalizationRegistry(() => tally.scopes--);
/** The requests whose scope has not closed yet, by path. */
const plans = new Map();

let state = Number(seed);
function random(below) {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((state / 2 ** 32) * below);
}

const service = provide(
  () => {
    tally.built++;
    return { url: adapter.url(), disposed: false };
  },
  {
    scope: 'request',
    async dispose(instance, outcome) {
      if (instance.disposed) return void tally.twice++;
      instance.disposed = true;
      const plan = plans.get(instance.url);
      plans.delete(instance.url);
      // A client that leaves late races with the end of the response, so either outcome may be right.
      if (!plan?.dropped && outcome.ok !== (plan?.kind !== 'throw')) tally.wrongOutcomes++;
      await turn();
      tally.disposed++;
    },
  },
);
const singleton = provide(() => ({ url: () => service.url }));

const pool = provide(() => new Pool(POOL_SIZE), { external: true });

/** Counts a wrong instance unless the caller sees its own live service. */
function check(url) {
  try {
    if (singleton.url() !== url || service.disposed) tally.wrong++;
  } catch {
    tally.wrong++;
  }
}

/** Checks, and lets the client leave if this is its point. */
function reach(url) {
  check(url);
  const plan = plans.get(url);
  if (plan && plan.pointsLeft-- === 0) plan.leave();
  return url;
}

/** Takes a turn, then checks. Half of the dropped requests work on until well after the server has noticed. */
async function work(url) {
  await turn();
  const plan = plans.get(url);
  if (plan?.dropped && plan.outlasts) {
    const { signal } = currentScope();
    if (!signal.aborted) await once(signal, 'abort');
    await sleep(5);
  }
  return reach(url);
}

/** Holds a connection for a turn. Checks the instance that the pool read, and the one that its callback sees. */
async function query(url) {
  const release = await new Promise((resolve) => {
    pool.query([service, { nested: service }], (sent, release) => {
      const own = { url, disposed: false };
      if (sent !== JSON.stringify([own, { nested: own }])) tally.wrong++;
      check(url);
      resolve(release);
    });
  });
  await turn();
  release();
}

async function* chunks(url) {
  try {
    for (let count = 0; count < CHUNKS; count++) yield Buffer.from(await work(url));
  } finally {
    await work(url);
  }
}

function setup() {
  tally.scopes++;
  collected.register(currentScope(), undefined);
  reach(adapter.url());
}

async function handle({ url }) {
  const { kind } = plans.get(reach(url));
  await query(url);
  await work(url);
  if (kind === 'throw') throw new Error('Planned');
  if (kind === 'generator') return { body: chunks(url) };
  return { body: kind === 'web' ? ReadableStream.from(chunks(url)) : service.url };
}

function send(port, agent) {
  const path = `/${tally.sent++}`;
  const kind = KINDS[random(KINDS.length)];
  const pointsLeft = random(10) === 0 ? random(POINTS[kind]) : -1;
  const reset = random(2) === 0;
  const upload = kind === 'upload' && { method: 'POST', headers: { 'content-type': 'application/json' } };
  const req = request({ host: '127.0.0.1', port, path, agent, ...upload });
  const plan = { kind, pointsLeft, dropped: false, outlasts: random(2) === 0 };
  plan.leave = () => {
    plan.dropped = true;
    tally.dropped++;
    if (reset) req.socket.resetAndDestroy();
    req.destroy();
  };
  plans.set(path, plan);
  if (upload) req.write('{"text":');
  if (!upload || pointsLeft !== 0) req.end(upload ? '"hello"}' : undefined);

  let body = '';
  let status;
  req.on('error', () => {});
  req.on('response', (res) => {
    status = res.statusCode;
    res.on('error', () => {}).on('data', (chunk) => (body += chunk));
  });
  return new Promise((resolve) => req.on('close', resolve)).then(() => {
    const expected = path.repeat(kind === 'generator' || kind === 'web' ? CHUNKS : 1);
    if (!plan.dropped && (kind === 'throw' ? status !== 500 : body !== expected)) tally.wrong++;
  });
}

/** Sends requests until `count` have gone, waits for their scopes, and gives the heap in MB after collection. */
async function soakUntil(port, count) {
  const agent = new Agent({ keepAlive: true });
  const client = async () => {
    while (tally.sent < count) await send(port, agent);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  agent.destroy();
  const deadline = Date.now() + SETTLE_MS;
  let rounds = 0;
  while (rounds++ < 3 || ((tally.built > tally.disposed || tally.scopes > 0) && Date.now() < deadline)) {
    await sleep(50);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed / 2 ** 20;
}

// The frameworks log each planned error and each disconnect. An unhandled rejection still ends this process.
console.error = console.info = () => {};
process.on('warning', (warning) => console.warn(warning));
// Node opens these at first use, which a closing socket counts as. Opened in a request, one would keep its scope.
for (const stream of [process.stdout, process.stderr]) stream.write('');
const { port, close } = await listen(await adapter.create({ handle, options: { setup } }));
const heap = [await soakUntil(port, total / 5), await soakUntil(port, Number(total))];
await close();
if (pool.handedOver === 0) throw new Error('No call waited for the pool, so the soak did not test it.');
const counts = [tally.wrong, tally.wrongOutcomes, tally.built - tally.disposed, tally.twice, tally.scopes];
process.send({ requests: tally.sent, dropped: tally.dropped, counts, heap }, () => process.disconnect());
