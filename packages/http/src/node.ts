import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { DiError, token } from '@di/core';
import { aFunction, isThenable } from '@di/helpers';
import { listOf } from './life-cycle/list.js';
import { createMount, type Options } from './life-cycle/options.js';
import { exchangeFor, type NodeExchange } from './transport/node-exchange.js';
import { check } from './util/checks.js';

export { drain } from './transport/drain.js';

/** Options of `withRequestScope`. */
export type RequestScopeOptions = Options<[req: IncomingMessage, res: ServerResponse]>;

/** A handle to the current `IncomingMessage`. Using it outside `withRequestScope()` throws `DI_NO_SCOPE`. */
export const request: IncomingMessage = token<IncomingMessage>('request', { scope: 'request', key: '@di/http/node' });

/**
 * Wraps a `node:http` request listener so that each request runs in a `'request'` scope. Return the handler's promise,
 * so that the scope waits for it. If the handler throws, the client gets the error's `status` or `statusCode`, or else
 * 500, and never its message.
 *
 * @example
 * const listener = withRequestScope(async (_req, res) => res.end(await greeter.greet()));
 * createServer(listener).listen(3000);
 */
export function withRequestScope<Req extends IncomingMessage, Res extends ServerResponse>(
  handler: (req: Req, res: Res) => unknown,
  options?: Options<[req: Req, res: Res]>,
): (req: Req, res: Res) => void {
  check.checkArgument('The handler of withRequestScope()', handler, aFunction);
  const mount = createMount('withRequestScope', request, options);
  return (req, res) => {
    const args = listOf<unknown>(req, res);
    let exchange: NodeExchange;
    try {
      exchange = exchangeFor(req, res, mount, args);
    } catch (error) {
      if (!(error instanceof DiError && error.code === 'DI_CLOSED')) throw error;
      // No scope opens once the container has shut down, and a throw from here would end the process.
      return answerWith(res, 503);
    }
    const onThrown = (error: unknown): void => answerError(exchange, res, error);
    exchange.admit(mount, req, args, (refusal) => {
      if (refusal) return onThrown(refusal);
      try {
        const result = handler(req, res);
        if (isThenable(result)) exchange.holdFor(result, onThrown);
      } catch (error) {
        onThrown(error);
      }
    });
  };
}

function answerError(exchange: NodeExchange, res: ServerResponse, error: unknown): void {
  const status = statusOf(error);
  if (status >= 500 || res.headersSent) exchange.failUnseen(error);
  else exchange.fail(error);
  exchange.appDone();
  if (!res.headersSent) answerWith(res, status);
  // Ending it would pass half a body off as a whole one.
  else if (!res.writableEnded) res.destroy();
}

function statusOf(error: unknown): number {
  const { status, statusCode } = Object(error) as { status?: number; statusCode?: number };
  return [status, statusCode].find((code = 0) => Number.isInteger(code) && code >= 400 && code < 600) ?? 500;
}

function answerWith(res: ServerResponse, status: number): void {
  for (const name of res.getHeaderNames()) res.removeHeader(name);
  res.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(STATUS_CODES[status]);
}
