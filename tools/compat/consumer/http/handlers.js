// Fetch handlers for service.js.
import { currentScope, runInScope } from '@di/core';
import { withRequestScope } from '@di/http/fetch';
import { requestScope } from '@di/http/hono';
import { respond, session, signIn } from './service.js';

export const plain = withRequestScope(({ url }) => respond(url), { setup: ({ url }) => signIn(url) });

/** With the runtime's `upgradeWebSocket`, it also has the recipe of docs/frameworks/websockets.md. */
export function honoHandler(Hono, upgradeWebSocket) {
  const app = new Hono().use(requestScope({ setup: (c) => signIn(c.req.url) }));
  app.get('/text', (c) => c.text(session.name));
  app.get('/json', (c) => c.json(session.name.repeat(50_000)));
  app.get('/chat', async (c) => {
    const scope = currentScope();
    let onClose;
    const closed = new Promise((resolve) => {
      onClose = resolve;
    });
    const response = await upgradeWebSocket(c, {
      onMessage: scope.bind((_event, socket) => void runInScope('message', () => socket.send(session.name))),
      onClose: () => onClose(),
    });
    scope.waitUntil(closed);
    return response;
  });
  return app.get('*', (c) => respond(c.req.url)).fetch;
}
