// These run in the default container, as a server does, and not in a sandbox.
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { currentScope, shutdown, start } from '@di/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { meeting } from '../clients/support/requests.js';
import { attempt, mailer, previewFor, results } from './support/mail.js';
import { routes } from './support/routes.js';
import { servers } from './support/servers.js';

const REQUESTS = 200;
const ids = Array.from({ length: REQUESTS }, (_, index) => `${index % 2 === 0 ? 'dry' : 'live'}-${index}`);
const isDry = (id) => id.startsWith('dry');

beforeAll(() => start());
afterAll(() => shutdown());

function gate() {
  const arrive = meeting(2);
  return { opened: arrive(), open: arrive };
}

const request = (url) => new Promise((done, failed) => get(url, done).on('error', failed)).then(text);

/** Holds the requests until all have arrived, lets each send a mail by `route`, and counts what became of the mails. */
async function sendAll(serve, route) {
  results.length = 0;
  const allArrived = meeting(REQUESTS);
  const [answered, closed] = [gate(), gate()];
  let closedScopes = 0;
  const setup = ({ id, dryRun }) => {
    if (dryRun) currentScope().override(mailer, previewFor(id));
    currentScope().defer(() => closedScopes++);
  };
  const handle = async (id) => {
    await allArrived();
    let body;
    await attempt(id, async () => {
      body = await route(id, { answered: answered.opened, closed: closed.opened });
    });
    return body;
  };
  const url = await serve(setup, handle);

  await Promise.all(ids.map((id) => request(`${url}/?id=${id}${isDry(id) ? '&dryRun=1' : ''}`)));
  answered.open();
  await expect.poll(() => closedScopes).toBe(REQUESTS);
  closed.open();
  await expect.poll(() => results.map(([id]) => id).sort()).toEqual(ids.toSorted());

  const counts = { dry: {}, live: {} };
  for (const [id, result] of results) {
    const count = isDry(id) ? counts.dry : counts.live;
    count[result] = (count[result] ?? 0) + 1;
  }
  return counts;
}

describe.each(Object.entries(servers))('%s, with 200 requests at once of which half are dry runs', (_, serve) => {
  for (const [result, group] of Object.entries(routes)) {
    test.each(Object.entries(group))(`through %s, a dry run gets ${result} and the others send`, async (_, route) => {
      expect(await sendAll(serve, route)).toEqual({ dry: { [result]: 100 }, live: { real: 100 } });
    });
  }
});
