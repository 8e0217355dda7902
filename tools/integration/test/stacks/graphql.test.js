import { createServer } from 'node:http';
import { createPubSub, createSchema } from 'graphql-yoga';
import { describe, expect, onTestFinished, test } from 'vitest';
import { recipe } from './support/recipes.js';
import { aborted, gate, listen, pause, sessions } from './support/sessions.js';

const typeDefs = `
  type Author { name: String }
  type Post { author: Author }
  type Query { posts: [Post], slow: String, late: String, broken: String! }
  type Mutation { first: String, second: String, publish: String }
  type Subscription { ticks: String, news: String }`;

const servers = {
  Yoga: async (declared) => (await recipe('graphql.md', 'Yoga', declared)).server,
  async 'Apollo Server'(declared) {
    const { app, apollo } = await recipe('graphql.md', 'Apollo Server', declared);
    onTestFinished(() => apollo.stop());
    return createServer(app);
  },
};

async function start(create) {
  const life = sessions();
  const { session } = life;
  const running = gate();
  const news = createPubSub();
  const authors = {
    async byIds(ids) {
      session.note(`loaded ${ids}`);
      return ids.map((id) => ({ name: `${id} for ${session.name}` }));
    },
  };
  const { resolvers } = await recipe('graphql.md', 'A DataLoader for each request', { authors });
  const { holdResolvers } = await recipe('graphql.md', 'GraphQL');
  const note = (event) => pause().then(() => void session.note(event));
  const afterLeaving = (event) => async () => {
    running.open();
    await aborted();
    await note(event);
  };
  async function* ticks() {
    try {
      yield { ticks: session.name };
      running.open();
      await aborted();
    } finally {
      await note('unsubscribed');
    }
  }
  const own = {
    Query: {
      posts: () => [1, 2, 1].map((authorId) => ({ authorId })),
      slow: afterLeaving('cleaned up'),
      late: () => pause().then(() => note('finished')),
      broken: () => Promise.reject(new Error('Broken')),
    },
    Mutation: { first: afterLeaving('first'), second: () => note('second'), publish: () => news.publish('news', 'hi') },
    Subscription: {
      ticks: { subscribe: ticks },
      news: { subscribe: () => news.subscribe('news'), resolve: (text) => running.open(`${text}, ${session.name}`) },
    },
  };
  const schema = holdResolvers(createSchema({ typeDefs, resolvers: [resolvers, own] }));
  const host = await listen(await create({ schema, options: { ...life.options, graceMs: 1 } }));
  const ask = (name, query, { signal, accept = 'application/json' } = {}) =>
    fetch(`http://${host}/graphql?name=${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept },
      body: JSON.stringify({ query }),
      signal,
    });
  async function askAndLeave(query, accept) {
    const leave = new AbortController();
    ask('ada', query, { signal: leave.signal, accept }).catch(() => {});
    await running;
    leave.abort();
  }
  return { ...life, running, ask, askAndLeave };
}

describe.each(Object.entries(servers))('%s', (_, create) => {
  test('each request has its own DataLoader, which loads once', async () => {
    const { ask, log } = await start(create);
    const names = async (name) =>
      (await (await ask(name, '{ posts { author { name } } }')).json()).data.posts.map(({ author }) => author.name);
    expect(await Promise.all([names('ada'), names('bob')])).toEqual([
      ['1 for ada', '2 for ada', '1 for ada'],
      ['1 for bob', '2 for bob', '1 for bob'],
    ]);
    await expect.poll(() => log.toSorted()).toEqual(['ada loaded 1,2', 'ada ok', 'bob loaded 1,2', 'bob ok']);
  });

  test('a resolver keeps its services after a disconnect', async () => {
    const { askAndLeave, expectLog } = await start(create);
    await askAndLeave('{ slow }');
    await expectLog('ada cleaned up', 'ada failed');
  });

  test('so does the mutation that follows it', async () => {
    const { askAndLeave, expectLog } = await start(create);
    await askAndLeave('mutation { first second }');
    await expectLog('ada first', 'ada second', 'ada failed');
  });

  test("a resolver keeps its services after a sibling's error has ended the operation", async () => {
    const { ask, expectLog } = await start(create);
    expect((await (await ask('ada', '{ late broken }')).json()).data).toBe(null);
    await expectLog('ada finished', 'ada ok');
  });
});

describe('a Yoga subscription', () => {
  test('runs its `finally` with its services after a disconnect', async () => {
    const { askAndLeave, expectLog } = await start(servers.Yoga);
    await askAndLeave('subscription { ticks }', 'text/event-stream');
    await expectLog('ada unsubscribed', 'ada failed');
  });

  test("resolves another user's event in its own scope, and closes when its client leaves", async () => {
    const { ask, running, log } = await start(servers.Yoga);
    const leave = new AbortController();
    await ask('ada', 'subscription { news }', { signal: leave.signal, accept: 'text/event-stream' });
    await ask('bob', 'mutation { publish }');
    expect(await running).toBe('hi, ada');
    leave.abort();
    await expect.poll(() => log.toSorted()).toEqual(['ada failed', 'bob ok']);
  });
});
