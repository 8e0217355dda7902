import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { actionOf, marksIn, newUser, read } from './support/client.js';
import { copyProject, removeProject, SOURCES, serve } from './support/project.js';
import { everywhere } from './support/rendering.js';
import { testRequests } from './support/requests.js';

const project = copyProject('dev', SOURCES, ['common', 'routes']);
let server;

beforeAll(async () => {
  server = await serve(project, 'dev', { DATABASE_URL: inject('postgresUrl') });
});

afterAll(async () => {
  await server?.stop();
  removeProject(project);
});

testRequests(() => server);

test("ten edits of the pool's module leave one pool, and requests still get their scopes", async () => {
  const file = join(project, 'services/pool.ts');
  const source = readFileSync(file, 'utf8');
  const list = () => read(server, '/api/notes', newUser());
  for (let edit = 1; edit <= 10; edit++) {
    writeFileSync(file, `${source}console.log('edit ${edit}');\n`);
    await expect.poll(() => list().then(() => server.count(`edit ${edit}`))).toBeGreaterThan(0);
    expect(await list()).toBe('[]');
  }
  expect(await read(server, '/', newUser())).toContain('No notes yet.');
  expect([server.count('pool opened'), server.count('pool closed')]).toEqual([1, 0]);

  const user = newUser();
  const action = await actionOf(server, '/checks/tree');
  expect(marksIn(await action.fetch(user))).toEqual(everywhere(`admin-${user}`));
});
