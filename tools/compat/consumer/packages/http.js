import { pipeline } from 'node:stream/promises';
import { request, withRequestScope } from '@di/http/node';
import { listen, visitServer } from '../http/serve.js';
import { answer, signIn } from '../http/service.js';

async function handle(_, res) {
  const body = await answer(request.url);
  if (typeof body === 'string') res.end(body);
  // It rejects when the client leaves.
  else await pipeline(body, res).catch(() => {});
}

export default {
  'node:http': () => visitServer(() => listen(withRequestScope(handle, { setup: ({ url }) => signIn(url) }))),
};
