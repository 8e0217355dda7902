import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { connectLoadGenerator, readResponses } from '../src/turns/load-generator.js';

async function loadOn(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const load = await connectLoadGenerator({ port: server.address().port, body: 'ok' });
  onTestFinished(() => {
    load.close();
    server.close();
  });
  return load;
}

test('it sends just the requests asked for, and keeps its connections between slices', async () => {
  const sockets = [];
  const load = await loadOn((request, response) => {
    sockets.push(request.socket);
    response.end('ok');
  });
  await load.send(101);
  await load.send(3);
  expect([sockets.length, new Set(sockets).size]).toEqual([104, 8]);
});

test.for([
  ['another body', 'Wrong result', (response) => response.end('no')],
  ['another status', 'Wrong result', (response) => Object.assign(response, { statusCode: 500 }).end('ok')],
  ['a closed connection', 'closed a connection', (response) => response.destroy()],
] as const)('%s among right responses fails the slice', async ([, message, answerWrongly]) => {
  let requests = 0;
  const load = await loadOn((_request, response) => (++requests === 70 ? answerWrongly(response) : response.end('ok')));
  await expect(load.send(100)).rejects.toThrow(message);
});

test('responses are counted once, wherever a chunk ends', () => {
  const text = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok'.repeat(2);
  for (let cut = 0; cut <= text.length; cut++) {
    const first = readResponses(text.slice(0, cut), 'ok');
    const second = readResponses(first.rest + text.slice(cut), 'ok');
    expect([first.responses + second.responses, second.rest]).toEqual([2, '']);
  }
});
