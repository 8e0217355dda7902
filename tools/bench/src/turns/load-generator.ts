import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

const CONNECTIONS = 8;
/** Requests in one write. This makes a request so cheap to send that the server sets the pace. */
const PIPELINED = 8;
const REQUEST = 'GET / HTTP/1.1\r\nHost: localhost\r\n\r\n';
const END_OF_HEAD = '\r\n\r\n';
const CONTENT_LENGTH = /\r\ncontent-length: (\d+)/i;

/** Sends requests to one server, over connections that stay open between its slices. */
export interface LoadGenerator {
  /** Sends `count` requests, and gives the time in ms until the last response. Throws if any response is wrong. */
  send(count: number): Promise<number>;
  close(): void;
}

/** Checks the complete responses at the start of `text`. Gives their number, and what is left for the next chunk. */
export function readResponses(text: string, body: string): { responses: number; rest: string } {
  let [responses, start] = [0, 0];
  for (let end = text.indexOf(END_OF_HEAD); end >= 0; end = text.indexOf(END_OF_HEAD, start)) {
    const head = text.slice(start, end);
    const bodyStart = end + END_OF_HEAD.length;
    const bodyEnd = bodyStart + Number(CONTENT_LENGTH.exec(head)?.[1] ?? 0);
    if (bodyEnd > text.length) break;
    const actual = text.slice(bodyStart, bodyEnd);
    if (!head.startsWith('HTTP/1.1 200 ') || actual !== body) {
      throw new Error(`Wrong result: got ${head.split('\r\n')[0]} with ${actual}, expected ${body}.`);
    }
    responses++;
    start = bodyEnd;
  }
  return { responses, rest: text.slice(start) };
}

/** Keeps one connection busy with batches whose size `take` gives, until that is 0. */
function sendBatches(socket: Socket, body: string, take: () => number): Promise<void> {
  return new Promise((resolve, reject) => {
    let [awaited, rest] = [0, ''];
    const settle = (error?: unknown): void => {
      socket.off('data', onData).off('close', onClose);
      if (error) reject(error);
      else resolve();
    };
    const sendNext = (): void => {
      awaited = take();
      if (awaited > 0) socket.write(REQUEST.repeat(awaited));
      else settle();
    };
    const onClose = (): void => settle(new Error('The server closed a connection.', { cause: socket.errored }));
    const onData = (chunk: string): void => {
      try {
        const read = readResponses(rest + chunk, body);
        rest = read.rest;
        awaited -= read.responses;
        if (awaited === 0) sendNext();
      } catch (error) {
        settle(error);
      }
    };
    socket.on('data', onData).on('close', onClose);
    if (socket.destroyed) onClose();
    else sendNext();
  });
}

/** Connects to a server on loopback, all of whose responses must have `body`. */
export async function connectLoadGenerator({ port, body }: { port: number; body: string }): Promise<LoadGenerator> {
  const sockets = Array.from({ length: CONNECTIONS }, () => connect({ host: '127.0.0.1', port, noDelay: true }));
  // An error also closes its socket, and `sendBatches` reports that.
  for (const socket of sockets) socket.setEncoding('latin1').on('error', () => {});
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  return {
    async send(count) {
      let unsent = count;
      const take = (): number => {
        const batch = Math.min(PIPELINED, unsent);
        unsent -= batch;
        return batch;
      };
      const start = performance.now();
      await Promise.all(sockets.map((socket) => sendBatches(socket, body, take)));
      return performance.now() - start;
    },
    close() {
      for (const socket of sockets) socket.destroy();
    },
  };
}
