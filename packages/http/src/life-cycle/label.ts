import type { IncomingMessage } from 'node:http';

/**
 * The label of a request's scope, such as `GET /orders`. Labels end up in logs, so it leaves out the parts of a URL that
 * may hold a secret: the query, the fragment and the credentials. Every request pays for this, so it parses no `URL`.
 */
export function requestLabel(method: string | undefined, url: string | undefined): string | undefined {
  // A request that a test or a serverless library has made by hand may lack either.
  if (typeof method !== 'string' || typeof url !== 'string') return undefined;
  const target = before('#', before('?', url));
  return `${method} ${target.startsWith('/') || target === '*' ? target : pathOfAbsolute(target)}`;
}

/** Under a mounted router, Express has cut the prefix off `url`. It keeps what the client sent in `originalUrl`. */
export function nodeRequestLabel(req: IncomingMessage & { originalUrl?: string }, url?: string): string | undefined {
  return requestLabel(req.method, url ?? req.originalUrl ?? req.url);
}

function before(mark: string, text: string): string {
  const index = text.indexOf(mark);
  return index === -1 ? text : text.slice(0, index);
}

/** A `Request` always has an absolute URL, and a client sends one to a proxy. */
function pathOfAbsolute(url: string): string {
  const pathStart = url.indexOf('/', url.indexOf('//') + 2);
  return pathStart === -1 ? '/' : url.slice(pathStart);
}
