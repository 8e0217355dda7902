// What every server under test serves, whatever its framework.
import { currentScope, provide, provideAsync, resolveAsync, supply, token } from '@di/core';

const tick = (ms) => new Promise((done) => setTimeout(done, ms));
const user = token('user', { scope: 'request' });
const closed = provide(() => ({}));
const words = provideAsync(() => tick(20).then(() => ({ hello: 'Hello' })));
export const session = provide(() => ({ name: user.name }), {
  scope: 'request',
  async dispose({ name }, outcome) {
    await tick();
    closed[name] = [...(closed[name] ?? []), outcome.ok];
  },
});

async function* lines(count) {
  const { signal } = currentScope();
  for (let line = 0; line < count && !signal.aborted; line++) {
    yield new TextEncoder().encode(`${session.name}\n`);
    await tick(5);
  }
}

const routes = {
  '/greet': async () => `${(await resolveAsync(words)).hello}, ${await tick().then(() => session.name)}`,
  '/stream': () => lines(3),
  '/endless': () => lines(Number.POSITIVE_INFINITY),
  '/closed': () => JSON.stringify(closed[user.name] ?? []),
};

const parse = (url) => new URL(url, 'http://localhost');

export const signIn = (url) => supply(user, { name: parse(url).searchParams.get('name') });

/** The body for a request: text, or an async generator of bytes. */
export const answer = async (url) => routes[parse(url).pathname]();

/** `answer` as a Response. */
export async function respond(url) {
  const body = await answer(url);
  if (typeof body === 'string') return new Response(body);
  const pull = async (controller) => {
    const { done, value } = await body.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return new Response(new ReadableStream({ pull, cancel: () => body.return() }));
}
