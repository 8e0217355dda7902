// The events by which Node's servers announce a request, in one shape.
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Duplex } from 'node:stream';
import type { Emitter } from './bind-events.js';

export interface Arrival {
  headers: IncomingHttpHeaders;
  /** What emits the request's later events. */
  emitters: Emitter[];
  /** The socket, if the request takes it over. */
  upgraded?: Emitter;
  /** Answers with the status 500. */
  refuse(text: string): void;
}

const PLAIN_TEXT = 'text/plain; charset=utf-8';

/** The request that a server's event announces, if it does. */
export function arrivalOf(event: string | symbol, [first, second]: unknown[]): Arrival | undefined {
  switch (event) {
    case 'request':
    case 'checkContinue':
    case 'checkExpectation':
      return request(first as IncomingMessage, second as ServerResponse);
    case 'upgrade':
      return upgrade(first as IncomingMessage, second as Duplex);
    case 'connect':
      // HTTP/2 gives a response, where HTTP/1 gives the socket.
      return 'writeHead' in (second as object)
        ? request(first as IncomingMessage, second as ServerResponse)
        : upgrade(first as IncomingMessage, second as Duplex);
    case 'stream':
      return http2Stream(first as ServerHttp2Stream, second as IncomingHttpHeaders);
    default:
      return undefined;
  }
}

function request(req: IncomingMessage, res: ServerResponse): Arrival {
  return {
    headers: req.headers,
    emitters: [req, res],
    refuse: (text) => res.writeHead(500, { 'content-type': PLAIN_TEXT }).end(text),
  };
}

function upgrade(req: IncomingMessage, socket: Duplex): Arrival {
  return {
    headers: req.headers,
    emitters: [req, socket],
    upgraded: socket,
    refuse(text) {
      const head = `HTTP/1.1 500 Internal Server Error\r\nconnection: close\r\ncontent-type: ${PLAIN_TEXT}`;
      // Node has taken its own listeners off the socket, so a reset by the client would end the process.
      socket.on('error', () => {});
      socket.end(`${head}\r\ncontent-length: ${text.length}\r\n\r\n${text}`, () => socket.destroy());
    },
  };
}

function http2Stream(stream: ServerHttp2Stream, headers: IncomingHttpHeaders): Arrival {
  return {
    headers,
    emitters: [stream],
    refuse(text) {
      stream.on('error', () => {});
      stream.respond({ ':status': 500, 'content-type': PLAIN_TEXT });
      // The response to a HEAD request has ended already.
      if (!stream.writableEnded) stream.end(text);
    },
  };
}
