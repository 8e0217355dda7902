// The routes by which a request's mail can leave, grouped by what becomes of it in a dry run. Each gets the request's id,
// and `{ answered, closed }`: promises for when all the requests have been answered, and have closed.
import { EventEmitter } from 'node:events';
import { Readable, Transform } from 'node:stream';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import {
  currentScope,
  deferred,
  fresh,
  lazy,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
} from '@di/core';
import { provideTransactions } from '@di/transaction';
import { pgDriver } from '@di/transaction/pg';
import PQueue from 'p-queue';
import pg from 'pg';
import { inject } from 'vitest';
import { attempt, mailer } from './mail.js';

const holding = () => ({ mailer, send: (id) => mailer.send(id) });
const reading = () => ({ send: mailer.send });

const holder = provide(holding);
const reader = provide(reading);
const readerOfReader = provide(() => ({ send: reader.send }));
const asyncReader = provideAsync(() => setImmediate().then(reading));
const readerOf = provideFamily(reading);
const lazyReader = lazy(reading);
const requestHolder = provide(holding, { scope: 'request' });
const requestReader = provide(reading, { scope: 'request' });
const asyncRequestReader = provideAsync(() => setImmediate().then(reading), { scope: 'request' });
const requestReaderOfReader = provide(() => ({ send: reader.send }), { scope: 'request' });
const outbox = provide(() => new Set(), { scope: 'request', dispose: (ids) => mailer.send(...ids) });
const alias = provide(() => mailer);
const requestAlias = provide(() => alias, { scope: 'request' });
const instanceAlias = provide(() => resolve(mailer));
const deferredMailer = deferred(mailer);
const deferredHolder = deferred(provideAsync(() => setImmediate().then(holding)));

const bus = provide(() => new EventEmitter().setMaxListeners(0));
const externalBus = provide(() => new EventEmitter().setMaxListeners(0), { external: true });
const sendSoon = (id) => attempt(id, () => setImmediate().then(() => mailer.send(id)));
provide(
  () => {
    bus.on('placed', (id) => mailer.send(id));
    bus.on('placed, async', (id) => currentScope().waitUntil(sendSoon(id)));
    externalBus.on('placed', (id) => mailer.send(id));
    return {};
  },
  { eager: true },
);

const queue = provide(() => new PQueue({ concurrency: 2 }), { external: true });
const externalHolder = provide(() => ({ send: (id, due = setImmediate()) => due.then(() => mailer.send(id)) }), {
  external: true,
});

// With few connections, most statements resume when another request gives its connection back.
const pool = provide(() => new pg.Pool({ connectionString: inject('postgresUrl'), max: 4 }), {
  external: true,
  dispose: (pool) => pool.end(),
});
const { db, transaction, afterCommit } = provideTransactions(pool, pgDriver());

const afterStatement = (work, options) => transaction(() => db.query('select 1').then(work), options);
const valueThatSends = (id) => ({ toPostgres: () => String(mailer.send(id)) });
const sendAfterCommit = (id) => afterCommit(() => attempt(id, () => mailer.send(id)));
const leaveRunning = (id, work) => void attempt(id, work);

async function* chunksThatSend(id) {
  yield 'first';
  await setImmediate();
  mailer.send(id);
  yield 'last';
}

const transformThatSends = (id) =>
  new Transform({
    transform: (chunk, _encoding, done) => done(null, chunk),
    flush: (done) => done(mailer.send(id)),
  });

export const routes = {
  preview: {
    'the handle': (id) => mailer.send(id),
    'the resolved instance': (id) => resolve(mailer).send(id),
    'a fresh instance': (id) => fresh(mailer).send(id),
    'a singleton that holds the handle': (id) => holder.send(id),
    'a request service that holds the handle': (id) => requestHolder.send(id),
    'a request service whose factory read it': (id) => requestReader.send(id),
    'an async request service whose factory read it': async (id) => (await resolveAsync(asyncRequestReader)).send(id),
    "a request service's disposer": (id) => void outbox.add(id),
    'an alias': (id) => alias.send(id),
    "a request's alias of an alias": (id) => requestAlias.send(id),
    'a deferred view': (id) => deferredMailer.send(id),
    'a deferred singleton that holds the handle': (id) => deferredHolder.send(id),
    'a listener from start-up': (id) => void bus.emit('placed', id),
    'an async listener from start-up': (id) => void bus.emit('placed, async', id),
    'a bound listener, whoever emits': (id, { answered }) => {
      const listener = currentScope().bind(() => mailer.send(id));
      bus.once('flush', listener);
      currentScope().waitUntil(answered.then(() => bus.emit('flush')));
    },
    "a request's listener on an external bus, whoever emits": (id, { answered }) => {
      externalBus.once('flush', () => mailer.send(id));
      currentScope().waitUntil(answered.then(() => externalBus.emit('flush')));
    },
    'a timer that the request awaits': (id) => sleep(1).then(() => mailer.send(id)),
    'waitUntil work': (id, { answered }) => currentScope().waitUntil(answered.then(() => mailer.send(id))),
    'a scope inside the request': (id) => runInScope('step', () => holder.send(id)),
    'a request inside the request': (id) => runInScope('request', () => requestReader.send(id), { inherit: true }),
    'a callback of an external queue': (id) => queue.add(() => setImmediate().then(() => mailer.send(id))),
    'a callback of an external pool': (id) =>
      new Promise((done) => pool.query('select 1', () => done(attempt(id, () => mailer.send(id))))),
    'a transaction': (id) => afterStatement(() => mailer.send(id)),
    'an afterCommit hook': (id) => afterStatement(() => sendAfterCommit(id)),
    "a savepoint's afterCommit hook": (id) =>
      afterStatement(() => afterStatement(() => sendAfterCommit(id), { propagation: 'savepoint' })),
    'an afterCommit hook with no transaction': sendAfterCommit,
    "a response's generator": (id) => Readable.from(chunksThatSend(id)),
    "a response's transform stream": (id) => Readable.from(['chunk']).pipe(transformThatSends(id)),
    "a response's web stream": (id) => ReadableStream.from(chunksThatSend(id)),
  },

  DI_USAGE: {
    'a singleton whose factory read it': (id) => reader.send(id),
    'a singleton that was built on such a singleton': (id) => readerOfReader.send(id),
    'a request service that is built on such a singleton': (id) => requestReaderOfReader.send(id),
    'an async singleton whose factory read it': async (id) => (await resolveAsync(asyncReader)).send(id),
    'a deferred singleton whose factory read it': (id) => deferred(asyncReader).send(id),
    "a family's member whose factory read it": (id) => readerOf('acme').send(id),
    'a lazy value that was built on it': (id) => lazyReader.send(id),
    'a singleton that is its instance': (id) => instanceAlias.send(id),
    'the inside of an external client': (id) => externalHolder.send(id),
    'a listener from start-up on an external bus': (id) => void externalBus.emit('placed', id),
    'the inside of a statement': (id) => db.query('select $1::text', [valueThatSends(id)]).then(() => {}),
    "the inside of a transaction's statement": (id) =>
      transaction(() => db.query('select $1::text', [valueThatSends(id)]).then(() => {})),
  },

  DI_CLOSED: {
    'a promise that outlives the request': (id, { closed }) =>
      leaveRunning(id, () => closed.then(() => mailer.send(id))),
    'a timer that outlives the request': (id, { closed }) =>
      void closed.then(() => setTimeout(() => attempt(id, () => holder.send(id)))),
    'an alias in late work': (id, { closed }) => leaveRunning(id, () => closed.then(() => alias.send(id))),
    'a deferred view in late work': (id, { closed }) =>
      leaveRunning(id, () => closed.then(() => deferredMailer.send(id))),
    'a scope that late work opens': (id, { closed }) =>
      leaveRunning(id, () => closed.then(() => runInScope('request', () => requestReader.send(id)))),
    'an external client that late work calls': (id, { closed }) =>
      leaveRunning(id, () => closed.then(() => externalHolder.send(id))),
    'a call of an external client that outlives the request': (id, { closed }) =>
      leaveRunning(id, () => externalHolder.send(id, closed)),
    'a callback that an external queue runs late': (id, { closed }) =>
      leaveRunning(id, () => queue.add(() => closed.then(() => mailer.send(id)))),
    'an afterCommit hook of late work': (id, { closed }) =>
      leaveRunning(id, () => closed.then(() => afterStatement(() => sendAfterCommit(id)))),
  },

  real: {
    'a detached scope': (id) => runInScope('job', () => mailer.send(id), { detached: true }),
  },
};
