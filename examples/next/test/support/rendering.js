import { expect, test } from 'vitest';
import { actionOf, crowd, marksIn, read } from './client.js';

const PLACES = ['layout', 'metadata', 'nested', 'page', 'suspense'];
export const everywhere = (user) => PLACES.map((place) => `[${place}:${user}]`);

/** What holds for pages and actions under every command and configuration. */
export function testRendering(server, rendersOfPage = 1) {
  const lives = (user, count) => [`built ${user}`, `disposed ${user} ok`].flatMap((event) => Array(count).fill(event));

  test('concurrent users stay apart in a layout, metadata, nested components and Suspense', async () => {
    await crowd(async (user, headers) => {
      expect(marksIn(await read(server(), '/checks/tree', user, { headers }))).toEqual(everywhere(user));
      await server().expectEvents(user, lives(user, rendersOfPage));
    });
  });

  test.each(['fetch', 'form'])('an action by %s keeps its user, and the render sees the new one', async (way) => {
    const action = await actionOf(server(), '/checks/tree');
    await crowd(async (user, headers) => {
      const admin = `admin-${user}`;
      expect(marksIn(await action[way](user, headers))).toEqual(everywhere(admin));
      const ofAction = [`built ${user}`, `[action:${user}]`, `after ${user}`, `disposed ${user} ok`];
      const events = (isRender) => () =>
        server()
          .events(user)
          .filter((event) => event.includes(admin) === isRender);
      await expect.poll(events(false)).toEqual(ofAction);
      await expect.poll(events(true)).toEqual(lives(admin, way === 'form' ? rendersOfPage : 1));
    });
  });
}
