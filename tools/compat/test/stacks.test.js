// The entries that need an ORM or Next.js, in a project that has those: a copy of stacks/.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { startEmbeddedPostgres } from 'local-postgres';
import { beforeAll, expect, test } from 'vitest';
import { command } from '../src/command.js';
import { eventually, freePort, openTerminal } from '../src/terminal.js';
import { consumer, expectAllPassed, installProject, nodes } from './consumer.js';

let project;
let postgres;

beforeAll(async () => {
  project = await installProject('stacks', ['@di/core', '@di/http', '@di/testing', '@di/transaction']);
  for (const file of ['run.js', 'report.js']) cpSync(join(consumer, file), join(project, file));
  // The engine is named so that it is not downloaded. Generating never runs it.
  await command(['npx', 'prisma', 'generate'], project, { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath });
  postgres = await startEmbeddedPostgres();
  return () => postgres[Symbol.asyncDispose]();
}, 600_000);

test.each(Object.entries(nodes))('each driver commits and rolls back on %s', async (_, node) => {
  expectAllPassed(await command([...node, 'run.js', 'drivers.js'], project, { DATABASE_URL: postgres.url }));
});

test('a Next.js app keeps concurrent users apart, and disposes their services after `after`', async () => {
  await command(['npx', 'next', 'build'], project);
  const port = await freePort();
  const server = openTerminal(`npx next start --hostname 127.0.0.1 --port ${port}`, project);
  await eventually(() => expect(server.output).toContain('Ready'));
  const get = (path, headers) => fetch(`http://127.0.0.1:${port}${path}`, { headers });

  const names = ['Ada', 'Bob', 'Eve'];
  const pages = await Promise.all(names.map(async (name) => (await get('/', { 'x-user': name })).text()));

  expect(pages.map((page) => /<main>(.*?)<\/main>/.exec(page)?.[1])).toEqual(names);
  await eventually(async () =>
    expect(await (await get('/disposed')).json()).toEqual(names.map((each) => `${each} true`)),
  );
}, 600_000);
