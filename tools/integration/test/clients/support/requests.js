import { runInScope, supply, token } from '@di/core';

export const user = token('user', { scope: 'request' });

export function asUser(name, work, options) {
  const run = () => {
    supply(user, { name });
    return work(name);
  };
  return runInScope('request', run, options);
}

/**
 * Runs `work` in concurrent requests, and counts those in which it does not return the name of the request's user.
 * Every request stays open until all have finished, so that a mix-up gives a wrong name and not DI_CLOSED.
 */
export async function countWrong(work, count = 20) {
  const names = Array.from({ length: count }, (_, index) => `user ${index}`);
  const results = [];
  const request = async (name) => {
    results.push(Promise.resolve(name).then(work));
    await undefined;
    await Promise.allSettled(results);
  };
  await Promise.all(names.map((name) => asUser(name, request)));
  return (await Promise.all(results)).filter((seen, index) => seen !== names[index]).length;
}

/** Returns a function whose promises all resolve once it has been called `count` times. */
export function meeting(count) {
  let open;
  const opened = new Promise((done) => {
    open = done;
  });
  return () => {
    if (--count === 0) open();
    return opened;
  };
}
