import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../support/database.js';
import { spawnServer } from '../support/server.js';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return found;
}

/** A server, and a browser with a tab each for Ada and Grace. */
async function twoTabs() {
  const database = await createDatabase();
  const server = await spawnServer({ DATABASE_URL: database.url });
  // The browser can look up no name, so its background services reach nothing.
  const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  onTestFinished(() => browser.close());
  const context = await browser.newContext({ viewport: { width: 800, height: 560 } });
  const errors = [];
  context.on('weberror', (event) => errors.push(event.error()));

  const openTab = async (name) => {
    const page = await context.newPage();
    await page.goto(server.url);
    await page.getByLabel('Sign-in is a demo').fill(name);
    await page.getByRole('button', { name: 'Join' }).click();
    const field = page.getByLabel('Message as');
    const submit = async (text) => {
      await field.fill(text);
      await field.press('Enter');
    };
    const say = async (text) => {
      await submit(text);
      await expect.poll(() => field.inputValue()).toBe('');
    };
    const all = (selector) => () => page.locator(selector).allTextContents();
    return { page, field, submit, say, texts: all('article p'), authors: all('article bdi'), status: all('#status') };
  };
  return { database, server, errors, ada: await openTab('Ada'), grace: await openTab('<i>Grace</i>') };
}

test('two tabs see each other live, markup stays text, and the export has it all', async () => {
  const { ada, grace, errors } = await twoTabs();
  const texts = ['Is the café open today? ☕', '<img src=x onerror="document.title = 1"> &amp;', 'long'.repeat(60)];
  await ada.say(texts[0]);
  await grace.say(texts[1]);
  await expect.poll(grace.texts).toEqual(texts.slice(0, 2));
  await grace.page.reload();
  await ada.say(texts[2]);
  for (const tab of [ada, grace]) {
    await expect.poll(tab.texts).toEqual(texts);
    expect(await tab.authors()).toEqual(['Ada', '<i>Grace</i>', 'Ada']);
    expect(await tab.page.locator('img, i').count()).toBe(0);
  }
  await ada.page.screenshot({ path: 'artifacts/chat.png' });

  const [download] = await Promise.all([ada.page.waitForEvent('download'), ada.page.getByText('Export CSV').click()]);
  expect(download.suggestedFilename()).toBe('messages.csv');
  expect(readFileSync(await download.path(), 'utf8')).toContain(`"Ada","${texts[0]}"`);
  expect(errors).toEqual([]);
});

test('a refused message shows the cause and stays in the field', async () => {
  const { ada, database } = await twoTabs();
  await ada.submit('x'.repeat(2001));
  await expect.poll(() => ada.page.getByRole('alert').textContent()).toContain('at most 2000 characters');
  expect(await ada.field.inputValue()).toHaveLength(2001);

  await database.query('delete from users');
  await ada.submit('Hello');
  await ada.page.getByRole('button', { name: 'Join' }).waitFor();
});

test('tabs catch up after the server restarts, even one that got an error status meanwhile', async () => {
  const { ada, grace, server, database } = await twoTabs();
  await ada.say('before');
  await expect.poll(grace.texts).toEqual(['before']);
  await grace.page.route('**/api/events*', (route) => route.fulfill({ status: 502 }), { times: 1 });
  expect(await server.stop()).toBe(0);
  await expect.poll(ada.status).toEqual(['Reconnecting…']);
  await database.fill(2, 1);

  await spawnServer({ DATABASE_URL: database.url, PORT: new URL(server.url).port });
  await grace.say('after');
  for (const tab of [ada, grace]) {
    await expect.poll(tab.texts).toEqual(['before', 'x', 'x', 'after']);
    expect(await tab.status()).toEqual(['Live']);
  }
});
