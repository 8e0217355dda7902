// Each place where a framework calls a user's function: it runs in its request's scope, and holds it until it settles.
import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/call-sites.js';
import { batchOfTwo, GET, gate, NEVER_MS, pause, serve, tracked, until } from '../support/harness.js';

const POST = (path) =>
  `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-test\r\nContent-Length: 2\r\n\r\n{}`;

describe.each(frameworks)('$name', ({ url, create, sites }) => {
  describe.each(Object.entries(sites))('%s', (_, site) => {
    const { add, method = 'GET', when = 'asked' } = typeof site === 'function' ? { add: site } : site;

    async function start(graceMs, before, work) {
      const life = tracked(url);
      const options = { graceMs, setup: () => life.service.url, onError() {} };
      const { port } = await serve(await create(options, before, (app) => add(app, () => work(life.service))));
      const send = (path) => {
        const socket = connect(port, '127.0.0.1').on('error', () => {});
        socket.resume().write(method === 'POST' ? POST(path) : GET(path));
        return socket;
      };
      return { ...life, send };
    }

    test("runs in its own scope, when the step before went on from another request's callback", async () => {
      const seen = [];
      const batch = batchOfTwo();
      const passed = gate();
      const before = (next) =>
        batch(() => {
          next();
          passed.open();
        });
      const app = await start(when === 'asked' ? NEVER_MS : 1, before, async (service) => void seen.push(service.url));
      const sockets = [app.send('/a'), app.send('/b')];
      await passed;
      if (when === 'left') for (const socket of sockets) socket.destroy();
      await until(() => expect(seen.toSorted()).toEqual(['/a', '/b']));
      await app.outcomes(2);
    });

    test('keeps its services past the response, the connection and graceMs', async () => {
      const [passed, running, resume] = [gate(), gate(), gate()];
      let seen;
      const before = (next) => {
        next();
        passed.open();
      };
      const app = await start(1, before, async (service) => {
        running.open();
        await resume;
        seen = service.url;
      });
      const socket = app.send('/a');
      await (when === 'left' ? passed : running);
      socket.destroy();
      await running;
      await pause();
      await app.expectStillOpen();
      resume.open();
      await app.outcomes();
      expect(seen).toBe('/a');
    });
  });
});
