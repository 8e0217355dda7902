import { once } from 'node:events';
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createTcpServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Duplex, PassThrough, Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip, createGzip, gunzipSync, gzipSync } from 'node:zlib';
import {
  fresh,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
} from '@di/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildAll, expectRejection, expectThrow, logged, newProcess, rejection, tick } from './support.js';

function tempFile() {
  const folder = mkdtempSync(join(tmpdir(), 'di-stream-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'file');
}

/** Gives the instance of `factory` to `use` in a scope, which then disposes it. */
const inScope = (factory, use = () => {}, options = {}) =>
  runInScope('job', () => use(resolve(provide(factory, { scope: 'job', name: 'service', ...options }))));

function slowSink(written) {
  return new Writable({
    highWaterMark: 1,
    write: (chunk, _, done) =>
      setImmediate(() => {
        written.push(chunk);
        return done();
      }),
  });
}

describe('a writable stream is flushed', () => {
  test.each([true, false])('to its file, once open: %s', async (waitForOpen) => {
    const path = tempFile();
    const write = async (file) => {
      if (waitForOpen) await once(file, 'open');
      for (let n = 0; n < 100; n++) file.write('x');
      return [file];
    };
    const [file] = await inScope(() => createWriteStream(path), write);
    expect([readFileSync(path, 'utf8').length, file.closed]).toEqual([100, true]);
  });

  test('to its socket', async () => {
    const server = createTcpServer().listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    await once(server, 'listening');
    const received = once(server, 'connection').then(([socket]) => text(socket));
    await inScope(
      () => connect(server.address().port, '127.0.0.1'),
      (socket) => socket.write('x'.repeat(5e6)),
    );
    expect((await received).length).toBe(5e6);
  });

  test('into what it is piped to, which stays open', async () => {
    const written = [];
    const parent = slowSink(written);
    const make = () => createGzip();
    await inScope(make, (gzip) => {
      gzip.pipe(parent);
      return gzip.write('line');
    });
    await tick();
    expect(parent.writableEnded).toBe(false);
    await once(parent.end(), 'finish');
    expect(`${gunzipSync(Buffer.concat(written))}`).toBe('line');
  });

  test('when it has ended already, or nobody reads it', async () => {
    const written = [];
    await inScope(
      () => slowSink(written),
      (sink) => {
        sink.write('a');
        sink.end('b');
      },
    );
    const unread = await inScope(
      () => new PassThrough(),
      (stream) => {
        stream.write('x'.repeat(1e6));
        return stream;
      },
    );
    expect([written.join(''), unread.destroyed]).toEqual(['ab', true]);
  });

  test('also when its reader has left, or leaves meanwhile', async () => {
    for (const leave of [(now) => now(), setImmediate]) {
      const reader = new Writable({ highWaterMark: 1, write() {} });
      const use = (stream) => [
        stream,
        stream.pipe(reader),
        ['x', 'y', 'z'].map((each) => stream.write(each.repeat(1e5))),
        leave(() => reader.destroy()),
      ];
      const [stream] = await inScope(() => new PassThrough(), use);
      expect(stream.destroyed).toBe(true);
    }
    await inScope(createGunzip, (gunzip) => gunzip.write(gzipSync('some text').subarray(0, 15)));
  });

  test('to a peer that answers, and closes later or never', async () => {
    for (const allowHalfOpen of [false, true]) {
      const server = createTcpServer({ allowHalfOpen }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      let length = 0;
      const ended = once(server, 'connection').then(async ([socket]) => {
        socket.on('data', (chunk) => {
          length += chunk.length;
          socket.pause().write('ok');
          setImmediate(() => socket.resume());
        });
        await once(socket, 'end');
        return socket;
      });
      await inScope(
        () => connect(server.address().port, '127.0.0.1'),
        (socket) => socket.write('x'.repeat(2e6)),
      );
      (await ended).destroy();
      server.close();
      expect(length).toBe(2e6);
    }
  });

  test('but not finalised if its scope has failed', async () => {
    const [written, commit] = [[], vi.fn((done) => done())];
    const upload = () => Object.assign(slowSink(written), { _final: commit });
    const send = (sink) => ['a', 'b'].map((each) => sink.write(each));
    const sendAndFail = (sink) => {
      send(sink);
      return Promise.reject('failed');
    };
    expect(await rejection(inScope(upload, sendAndFail))).toBe('failed');
    expect([written.join(''), commit.mock.calls.length]).toEqual(['ab', 0]);
    await inScope(upload, send);
    expect(commit).toHaveBeenCalledOnce();
  });

  test('and a failure to write is reported', async () => {
    const broken = () => new Writable({ write: (_, __, done) => setImmediate(done, new Error('disk full')) });
    await expectRejection(
      inScope(broken, (sink) => sink.write('a')),
      'DI_DISPOSE',
      '"service": disk full',
    );
  });

  test('one that writes nothing for 30 s is given up on', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    let next;
    const write = (_, __, done) => {
      next = done;
    };
    const failed = inScope(
      () => new Writable({ write }),
      (sink) => ['a', 'b'].map((each) => sink.write(each)),
    );
    await tick().then(() => next());
    vi.advanceTimersByTime(30_000);
    expect(await Promise.race([failed, tick().then(() => 'waiting')])).toBe('waiting');
    vi.advanceTimersByTime(30_000);
    await expectRejection(failed, 'DI_DISPOSE', 'wrote nothing');
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('a readable stream is destroyed, and a stream with a disposer of its own is left to that', async () => {
  const [source] = await inScope(
    () => Readable.from(['a']),
    (stream) => [stream],
  );
  const own = Object.assign(new PassThrough(), { [Symbol.asyncDispose]: vi.fn() });
  await inScope(() => own);
  expect([source.destroyed, own.writableEnded, own[Symbol.asyncDispose].mock.calls]).toEqual([true, false, [[]]]);
});

test('the standard streams, and the parent of a child logger, stay open', async () => {
  const parent = new PassThrough();
  for (const stream of [process.stdout, process.stderr, process.stdin, Object.create(parent)])
    await inScope(() => stream);
  expect([...[process.stdout, process.stderr, parent].map((each) => each.writable), process.stdin.readable]).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test('a server is closed, and one that is not listening is no failure', async () => {
  const [server] = await inScope(
    () => createServer().listen(0, '127.0.0.1'),
    (it) => once(it, 'listening').then(() => [it]),
  );
  expect(server.listening).toBe(false);
  await inScope(() => createServer());
  await expectRejection(
    inScope(() => ({ [Symbol.asyncDispose]: () => Promise.reject() })),
    'DI_DISPOSE',
  );
});

test('dispose: false leaves the instance alone, and true asks for the default', async () => {
  const counts = [];
  for (const dispose of [false, true]) {
    const close = vi.fn();
    await inScope(() => ({ [Symbol.dispose]: close }), undefined, { dispose });
    counts.push(close.mock.calls.length);
  }
  expect(counts).toEqual([0, 1]);
});

test('each failure names where it came from', async () => {
  const failing = (name, error) => provide(() => ({}), { name, scope: 'job', dispose: () => Promise.reject(error) });
  const part = failing('part', new Error('three'));
  const body = (scope) => {
    buildAll(
      provide(() => ({ part: fresh(part) }), { scope: 'job' }),
      failing('b', 'hunter2'),
      failing('a', new Error('two')),
    );
    scope.defer(() => Promise.reject(new Error('one')));
    scope.waitUntil(Promise.reject(new Error('zero')));
  };
  const { message } = await expectRejection(runInScope('job', body), 'DI_DISPOSE');
  expect(message.split('\n- ').slice(1)).toEqual([
    'waitUntil work: zero',
    'a defer() callback: one',
    '"a": two',
    '"b"',
    '"part": three',
  ]);
});

describe('a fresh instance', () => {
  test('that a factory asked for is disposed when that factory fails', async () => {
    const log = [];
    const file = logged(log, 'file');
    const nested = logged(log, 'folder', () => ({ file: fresh(file) }));
    const make = () => {
      fresh(nested);
      return JSON.parse('');
    };
    expect(() => resolve(provide(make))).toThrow(SyntaxError);
    await rejection(resolveAsync(provideAsync(() => tick().then(make))));
    expect(log).toEqual(['folder', 'file', 'folder', 'file']);
  });

  test('or when its service is evicted', async () => {
    const log = [];
    const ownerOf = provideFamily(() => ({ file: fresh(logged(log, 'file')) }), { dispose: () => log.push('owner') });
    resolve(ownerOf('a'));
    await ownerOf.evict('a');
    expect(log).toEqual(['owner', 'file']);
  });

  test('or with the scope that the factory opened for it', () => {
    const log = [];
    const useFile = () => {
      fresh(logged(log, 'file'));
      return log.length;
    };
    resolve(provide(() => ({ n: runInScopeSync('job', useFile) + log.length })));
    expect(log).toEqual(['file']);
  });

  test('is released early by a scope of its own', async () => {
    const di = await newProcess();
    const dispose = vi.fn();
    {
      await using scope = di.openScope('file');
      scope.run(() => di.fresh(di.provide(() => ({}), { dispose })));
    }
    expect(dispose).toHaveBeenCalledOnce();
    await di.shutdown();
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe('after shutdown', () => {
  test('a singleton works if nothing that it was built on is disposed', async () => {
    const di = await newProcess();
    const reading = (source) => di.provide(() => ({ n: source.n }));
    const settings = di.provide(() => ({ n: 1 }));
    const pool = di.provide(() => ({ n: 1 }), { dispose() {} });
    const deferring = di.provide(() => {
      di.currentScope().defer(() => {});
      return { n: 1 };
    });
    const alive = [reading(reading(settings)), di.provide(() => ({ n: 1, pool })), di.provide(() => settings)];
    const dead = [
      pool,
      deferring,
      reading(reading(pool)),
      reading(di.lazy(() => ({ n: pool.n }))),
      di.provide(() => pool),
    ];
    for (const each of [...alive, ...dead]) di.resolve(each);
    await di.shutdown();
    expect([...alive.map((each) => each.n), (await di.resolveAsync(alive[0])).n]).toEqual([1, 1, 1, 1]);
    for (const each of [...dead, reading(settings)]) expectThrow(() => each.n, 'DI_CLOSED', 'container closed');
  });
});

test("a sync scope prefers a stream's own sync disposer", () => {
  const stream = Object.assign(new PassThrough(), { [Symbol.dispose]: vi.fn() });
  runInScopeSync('job', () => resolve(provide(() => stream, { scope: 'job' })));
  expect([stream[Symbol.dispose].mock.calls.length, stream.writableEnded]).toEqual([1, false]);
});

test('a disposer that rejects with nothing is reported as it is', async () => {
  const error = await rejection(inScope(() => ({ [Symbol.asyncDispose]: () => Promise.reject() })));
  expect(error.errors).toEqual([undefined]);
});

describe('a stream', () => {
  test('that is destroyed already is not ended', async () => {
    const broken = new PassThrough().on('error', () => {}).destroy(new Error('gone'));
    const end = vi.spyOn(broken, 'end');
    await inScope(() => broken).catch(() => {});
    expect(end).not.toHaveBeenCalled();
  });

  test('that its owner has ended is ended once, and ends what it is piped to', async () => {
    const sink = slowSink([]);
    const use = (stream) => {
      const spy = vi.spyOn(stream, 'end');
      stream.pipe(sink);
      stream.end('a');
      return spy;
    };
    const end = await inScope(() => new PassThrough(), use);
    expect([end.mock.calls, sink.writableEnded]).toEqual([[['a']], true]);
  });

  test('that its owner has ended is finalised though its scope fails', async () => {
    const commit = vi.fn((done) => done());
    const upload = () => Object.assign(slowSink([]), { _final: commit });
    const endAndFail = (sink) => {
      sink.end('a');
      return Promise.reject('failed');
    };
    await rejection(inScope(upload, endAndFail));
    expect(commit).toHaveBeenCalledOnce();
  });

  test.each([
    ['data', (stream, read) => stream.on('data', (chunk) => read.push(chunk)).pause(), (stream) => stream.resume()],
    ['readable', (stream) => stream.on('readable', () => {}), (stream, read) => read.push(stream.read())],
  ])('waits for a reader that listens for %s, and takes nothing from it', async (_, listen, take) => {
    const [stream, read] = [new PassThrough(), []];
    const done = inScope(
      () => stream,
      () => listen(stream, read).write('a'),
    );
    await tick().then(tick);
    expect([stream.destroyed, read]).toEqual([false, []]);
    take(stream, read);
    await done;
    expect(read.join('')).toBe('a');
  });

  test('that fails in its last step is reported if somebody reads it', async () => {
    const half = gzipSync('some text').subarray(0, 15);
    const use = (gunzip) => gunzip.on('data', () => {}).write(half);
    await expectRejection(inScope(createGunzip, use), 'DI_DISPOSE', 'unexpected end');
  });

  test('that does not destroy itself is destroyed once it is flushed', async () => {
    const sink = new Writable({ autoDestroy: false, write: (_, __, done) => setImmediate(done) });
    await inScope(
      () => sink,
      () => sink.write('a'),
    );
    expect([sink.writableFinished, sink.destroyed]).toEqual([true, true]);
  });

  /** A two-way stream whose peer never closes. */
  const twoWay = (extra) => Object.assign(new Duplex({ read() {}, write: (_, __, done) => done() }), extra);

  test('that is two-way and no socket does not wait for its other side', async () => {
    const stream = twoWay();
    await inScope(() => stream);
    expect([stream.writableFinished, stream.destroyed]).toEqual([true, true]);
  });

  test('that is a socket waits 2 s for its peer, unless its scope has failed', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const [socket, failed] = [1, 2].map(() => twoWay({ _handle: {} }));
    await rejection(
      inScope(
        () => failed,
        () => Promise.reject('failed'),
      ),
    );
    const done = inScope(() => socket);
    await tick().then(tick);
    vi.advanceTimersByTime(1999);
    expect([failed.destroyed, socket.destroyed]).toEqual([true, false]);
    vi.advanceTimersByTime(1);
    await done;
    expect(socket.destroyed).toBe(true);
  });

  test('is standard input only if it is that very stream', async () => {
    const [stdin, other] = [1, 2].map(() => Object.assign(new PassThrough(), { fd: 0 }));
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin);
    for (const each of [stdin, other]) await inScope(() => each);
    expect([stdin.destroyed, other.destroyed]).toEqual([false, true]);
  });

  test('that is no standard input does not make Node open that', async () => {
    const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(undefined);
    await inScope(() => new PassThrough());
    expect(stdin).not.toHaveBeenCalled();
  });
});
