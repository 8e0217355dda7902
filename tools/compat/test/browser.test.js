import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumPath } from '../src/chromium.js';
import { bundle, consumer, expectAllPassed, tool } from './consumer.js';

const entry = join(consumer, 'browser/main.js');
const bundlers = {
  esbuild: () => bundle({ entryPoints: [entry], platform: 'browser', format: 'iife' }),
  async Vite() {
    const build = { write: false, lib: { entry, formats: ['iife'], name: 'checks' } };
    const [{ output }] = await tool('vite').build({ root: consumer, configFile: false, logLevel: 'error', build });
    return output[0].code;
  },
};

let browser;
beforeAll(async () => {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  browser = await tool('playwright-core').chromium.launch({ executablePath: await chromiumPath(), args });
}, 900_000);
afterAll(() => browser?.close());

test.each(Object.keys(bundlers))('%s picks the browser build, which runs in Chromium', async (bundler) => {
  const content = await bundlers[bundler]();
  expect(content).not.toContain('async_hooks');
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addScriptTag({ content });
  expect(errors).toEqual([]);
  expectAllPassed(await page.evaluate('globalThis.runChecks()'));
  expect(errors).toEqual([]);
});
