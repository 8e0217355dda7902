import { readFileSync } from 'node:fs';
import { graph, toMermaid } from '@di/inspect';
import { expect, test } from 'vitest';
import { services, verifyWiring } from '../src/wiring.js';
import { createDatabase, useSettings } from './support/database.js';

test('every service can be built, and the check leaves no connection open', async () => {
  const database = await createDatabase();
  useSettings(database.url);
  await verifyWiring();
  await expect.poll(database.states).toEqual([]);
});

test('the check names a service that cannot be built', async () => {
  const { url } = await createDatabase();
  useSettings(`${url}_missing`);
  await expect(verifyWiring()).rejects.toThrow(/connection: database ".*_missing" does not exist/);
});

test('the picture in the README is current: `vitest run wiring --update` redraws it', async () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const [before, after] = readme.split(/(?<=```mermaid\n)[^`]*/);
  await expect(before + toMermaid(graph(services)) + after).toMatchFileSnapshot('../README.md');
});
