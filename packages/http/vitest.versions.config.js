// Runs the tests again on the other end of each peer range. The default run has the newest of each but Hono 5.
import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

/** What these versions fail with no adapter too. */
const FAULTS_OF_THE_OLDEST = [
  // Fastify 5.0 lets a request in when its client leaves, and answers HEAD for a web stream with 500.
  'hook that returns its unsent reply',
  "'fastify' HEAD stops a web stream",
  // Koa 3.0 leaves the error of a web stream uncaught.
  "'koa' a body from a web stream that fails",
  // Hono 4.0 has no `stream.aborted`.
  'streamSSE hears of a disconnect',
];

function project(name, packages, test) {
  const alias = Object.entries(packages).map(([from, to]) => ({
    find: new RegExp(`^${from}(?=/|$)`),
    replacement: to,
  }));
  return { resolve: { alias }, test: { ...base.test, name, env: { VERSIONS: name }, ...test } };
}

export default defineConfig({
  test: {
    silent: base.test.silent,
    projects: [
      project(
        'oldest',
        {
          express: 'express5-oldest',
          express4: 'express4-oldest',
          fastify: 'fastify-oldest',
          hono: 'hono-oldest',
          koa: 'koa-oldest',
        },
        {
          testNamePattern: new RegExp(`^(?!.*(${[...FAULTS_OF_THE_OLDEST, "^'(node|fetch)"].join('|')}))`),
          exclude: ['**/node_modules/**', 'test/{hold,node}*'],
        },
      ),
      project(
        'hono 5',
        { hono: 'hono5', '@hono/node-server': 'node-server2' },
        {
          testNamePattern: /^(?!'?(node|express|fastify|koa))/,
          exclude: ['**/node_modules/**', 'test/{express,fastify,hold,koa,node}*'],
        },
      ),
    ],
  },
});
