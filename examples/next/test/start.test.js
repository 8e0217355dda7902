import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { marksIn, newUser, read, send } from './support/client.js';
import { build, copyProject, removeProject, SOURCES, serve } from './support/project.js';
import { testRequests } from './support/requests.js';

const project = copyProject('start', SOURCES, ['common', 'routes']);
const start = () => serve(project, 'start', { DATABASE_URL: inject('postgresUrl') });
let built;
let server;

beforeAll(async () => {
  built = await build(project);
  server = await start();
});

afterAll(async () => {
  await server?.stop();
  removeProject(project);
});

test('next build needs no database, and warns of nothing in the edge build of core', () => {
  expect(built).toMatch(/ƒ \/\n/);
  expect(built).not.toMatch(/DATABASE_URL|core\/dist\S+\nWarning/);
});

test('a route that uses only singletons stays static', async () => {
  const response = await send(server, '/checks/static');
  expect([await response.text(), response.headers.get('x-nextjs-cache')]).toEqual(['Notes', 'HIT']);
});

test("a page that uses a family's member stays static", async () => {
  const response = await send(server, '/checks/member-page');
  expect(response.headers.get('x-nextjs-cache')).toBe('HIT');
  expect(marksIn(await response.text())).toContain('[archive:public]');
});

test('a page that is first rendered in a request stays static with a pool, an external client and a member', async () => {
  const first = marksIn(await read(server, '/checks/db-page/maps'));
  expect(first).toEqual(expect.arrayContaining(['[row:maps]', '[found:maps]', '[archive:maps]']));
  const second = await send(server, '/checks/db-page/maps');
  expect(second.headers.get('x-nextjs-cache')).toBe('HIT');
  expect(marksIn(await second.text())).toEqual(first);
});

testRequests(() => server);

test('in Chromium, each user who signs in sees their own notes without a reload', async () => {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  // The browser can look up no name, so its background services reach nothing.
  const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 720, height: 360 } });
  await page.goto(server.url, { waitUntil: 'networkidle' });
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error)).on('load', () => surprises.push('reload'));
  const submit = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press('Enter');
  };
  const listed = () => page.getByRole('listitem').allTextContents();

  for (const [name, note] of [
    ['Ada', 'Annotate the engine'],
    ['Grace', 'Write a compiler'],
  ]) {
    await submit('Name', name);
    await page.getByText(`Signed in as ${name}`).waitFor();
    await page.getByText('No notes yet.').waitFor();
    await submit('Note', note);
    await expect.poll(listed).toEqual([note]);
    await expect.poll(() => page.title()).toBe(`Notes of ${name}`);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    await page.getByRole('button', { name: 'Sign out' }).click();
  }
  await page.getByLabel('Name').waitFor();
  expect(surprises).toEqual([]);
});

test('SIGTERM lets a running request finish, and then closes the pool', async () => {
  const own = await start();
  onTestFinished(own.stop);
  await read(own, '/api/notes', newUser());
  const response = read(own, '/checks/slow', undefined, { headers: { connection: 'close' } });
  await expect.poll(own.output).toContain('slow request began');
  expect(await own.stop()).toBe(143);
  expect(await response).toBe('finished');
  expect([own.count('pool opened'), own.count('pool closed')]).toEqual([1, 1]);
});
