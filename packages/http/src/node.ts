import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { DiError, token } from '@di/core';
import { aFunction, isThenable } from '@di/helpers';
import { createAdapter, type Options } from './life-cycle/options.js';
import { getOrOpenExchange, type NodeExchange } from './transport/node-exchange.js';
import { check } from './util/checks.js';
import { listOf } from './util/list.js';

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
  const adapter = createAdapter('withRequestScope', request, options);
  return (req, res) => {
    const args = listOf<unknown>(req, res);
    let exchange: NodeExchange;
    try {
      exchange = getOrOpenExchange(req, res, adapter, args);
    } catch (error) {
      if (!(error instanceof DiError && error.code === 'DI_CLOSED')) throw error;
      // No scope opens once the container has shut down, and a throw from here would end the process.
      // Only the error for a test's closed sandbox has `expose`.
      return answerWith(res, 503, 'expose' in error ? error.message : undefined);
    }
    const onFailure = (error: unknown): void => answerError(exchange, res, error);
    exchange.setUpAndContinue(adapter, req, args, (setupFailure) => {
      if (setupFailure) return onFailure(setupFailure);
      try {
        const result = handler(req, res);
        if (isThenable(result)) exchange.holdFor(result, onFailure);
      } catch (error) {
        onFailure(error);
      }
    });
  };
}

function answerError(exchange: NodeExchange, res: ServerResponse, error: unknown): void {
  const status = statusOf(error);
  if (status >= 500 || res.headersSent) exchange.failAndReport(error);
  else exchange.fail(error);
  exchange.appStoppedWriting();
  if (!res.headersSent) answerWith(res, status);
  // A response that has begun is destroyed. If it were ended, the client would take the partial body for a whole one.
  else if (!res.writableEnded) res.destroy();
}

function statusOf(error: unknown): number {
  const { status, statusCode } = Object(error) as { status?: number; statusCode?: number };
  return [status, statusCode].find((code = 0) => Number.isInteger(code) && code >= 400 && code < 600) ?? 500;
}

function answerWith(res: ServerResponse, status: number, text = STATUS_CODES[status]): void {
  for (const name of res.getHeaderNames()) res.removeHeader(name);
  res.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
}
