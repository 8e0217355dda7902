import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { recipe } from './support/recipes.js';
import { listen, pause } from './support/sessions.js';

test('public routes need no user, and the others get their own or a 401', async () => {
  const findUser = (req) => pause().then(() => req.query.name && { name: req.query.name });
  const { app } = await recipe('../guides/users.md', 'Users and public routes', { findUser });
  const host = await listen(createServer(app));
  const paths = ['/public', '/private?name=Ada', '/private?name=Bob', '/private'];
  const responses = await Promise.all(paths.map((path) => fetch(`http://${host}${path}`)));
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 401]);
  const answers = await Promise.all(
    responses.slice(0, 3).map(async (each) => (await each.json()).split(' in request ')),
  );
  expect(answers.map(([who]) => who)).toEqual(['A guest', 'Ada', 'Bob']);
  expect(new Set(answers.map(([, id]) => id)).size).toBe(3);
});
