// A start-up that fails, and one that never happened.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectRejection, gate, newProcess, rejection, tick } from './support.js';

let di;
beforeEach(async () => {
  di = await newProcess();
});

function raise(error) {
  throw error;
}

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const failing = (name, error, options) => di.provide(() => raise(error), { name, ...options });
const rejecting = (name, error, options) => di.provideAsync(() => Promise.reject(error), { name, ...options });

describe('DI_START', () => {
  test('names each provider that failed and has its error, after the others have finished', async () => {
    const [badUrl, refused] = [new Error('Bad URL.'), new Error('Refused.')];
    const slow = di.provideAsync(() => tick().then(() => ({})));
    rejecting('queue', refused, { eager: true });
    const error = await expectRejection(
      di.start(failing('settings', badUrl), slow),
      'DI_START',
      '2 failure(s)',
      '"settings": Bad URL.',
      '"queue": Refused.',
    );
    expect(new Set(error.errors)).toEqual(new Set([badUrl, refused]));
    expect(di.isBuilt(slow)).toBe(true);
  });

  test('has one error for a sync factory that several services read, and names those', async () => {
    const load = vi.fn(() => raise(new Error('Bad URL.')));
    const settings = di.provide(load, { name: 'settings' });
    const reader = (name) => di.provide(() => ({ url: settings.url }), { name });
    const error = await expectRejection(di.start(reader('db'), reader('cache')), 'DI_START', '"settings": Bad URL.');
    expect(error.message).toContain('Not built because of it: "db", "cache".');
    expect(error.errors).toHaveLength(1);
    expect(load).toHaveBeenCalledOnce();
  });

  test('a factory that catches such an error is built, and still depends on the provider', async () => {
    const settings = failing('settings', new Error('Bad URL.'));
    const app = di.provide(() => ({ settings: attempt(() => settings.url) }));
    await using container = di.createContainer();
    await rejection(container.run(() => di.start(settings, app)));
    expect(container.run(() => di.isBuilt(app))).toBe(true);
    container.override(settings, { url: 'fake' });
    expect(container.run(() => app.settings)).toBe('fake');
  });

  test('an async factory that fails runs once, and the services that use it at any depth do not run', async () => {
    const refused = new Error('Refused.');
    const [connect, factory] = [vi.fn(() => Promise.reject(refused)), vi.fn(() => ({}))];
    const db = di.provideAsync(connect, { name: 'db' });
    const cart = di.provide(factory, { scope: 'request', uses: [di.provide(() => db)] });
    const app = di.provide(factory, { name: 'app', uses: [cart] });
    di.provide(factory, { name: 'worker', eager: true, uses: [db] });
    const error = await expectRejection(di.start(app), 'DI_START', '"db": Refused.', '"app"', '"worker"');
    expect(error.errors).toEqual([refused]);
    expect(connect).toHaveBeenCalledOnce();
    expect(factory).not.toHaveBeenCalled();
  });

  test('a service is built though a sync provider that it only holds has failed', async () => {
    const settings = failing('settings', new Error('Bad URL.'));
    const app = di.provide(() => ({ settings }), { uses: [settings] });
    await expectRejection(di.start(app), 'DI_START', '"settings"');
    expect(di.isBuilt(app)).toBe(true);
  });

  test('lists only the first of many services that were not built', async () => {
    const db = rejecting('db', new Error('Refused.'));
    const users = Array.from({ length: 25 }, (_, index) => di.provide(() => ({}), { name: `${index}`, uses: [db] }));
    await expectRejection(di.start(users), 'DI_START', '"19" and 5 more.');
  });

  test('has an error once that many factories threw, and names them all', async () => {
    const offline = new Error('Offline.');
    const names = Array.from({ length: 25 }, (_, index) => `client ${index}`);
    const error = await rejection(di.start(names.map((name) => rejecting(name, offline))));
    expect(error.errors).toEqual([offline]);
    for (const name of names) expect(error.message).toContain(`"${name}": Offline.`);
  });

  test('does not blame a provider that threw the same error at an earlier time', async () => {
    const offline = new Error('Offline.');
    const connect = vi.fn(() => ({})).mockImplementationOnce(() => raise(offline));
    const db = di.provide(connect, { name: 'db' });
    await rejection(di.start(db));
    const error = await expectRejection(di.start(failing('cache', offline), db), 'DI_START', '"cache": Offline.');
    expect(error.message).not.toContain('"db"');
  });

  test('keeps a thrown value that is no error out of the message', async () => {
    const error = await expectRejection(di.start(rejecting('db', 'password=1')), 'DI_START', '"db"');
    expect(error.errors).toEqual(['password=1']);
    expect(error.message).not.toContain('password');
  });

  test.each([
    ['a `uses` function that throws', { uses: () => raise(new Error('Typo.')) }, 'Typo.'],
    ['a `uses` function that returns no handle', { uses: () => [undefined] }, '`uses` of "app"'],
    [
      "a scoped provider's `uses` function that throws",
      { scope: 'job', uses: () => raise(new Error('Typo.')) },
      'Typo.',
    ],
  ])('reports %s', async (_, options, text) => {
    await expectRejection(di.start(di.provide(() => ({}), { name: 'app', ...options })), 'DI_START', '"app"', text);
  });

  test.each([
    ['DI_NO_SCOPE', () => di.token('user', { scope: 'request' })],
    ['DI_NOT_SUPPLIED', () => di.token('settings')],
    ['DI_NOT_READY', () => di.provideAsync(async () => ({}))],
  ])("reports the %s of a singleton's factory", async (code, define) => {
    const read = define();
    const { errors } = await expectRejection(di.start(di.provide(() => ({ id: read.id }))), 'DI_START');
    expect(errors).toMatchObject([{ code }]);
  });

  test('names a member by its key, and a provider whose decorator failed', async () => {
    const poolOf = di.provideFamilyAsync(() => Promise.reject(new Error('Refused.')), { name: 'pool' });
    const mailer = di.provide(() => ({}), { name: 'mailer' });
    di.decorate(mailer, () => raise(new Error('No template.')));
    const { name } = di.providerInfo(poolOf('acme'));
    await expectRejection(
      di.start(poolOf('acme'), mailer),
      'DI_START',
      `"${name}": Refused.`,
      '"mailer": No template.',
    );
  });
});

describe('after a failure', () => {
  test('a second call tries what failed, and keeps what was built', async () => {
    const connect = vi.fn(async () => ({})).mockRejectedValueOnce(new Error('Refused.'));
    const openCache = vi.fn(() => ({}));
    const app = di.provide(() => ({}), { uses: [di.provideAsync(connect), di.provide(openCache)] });
    await rejection(di.start(app));
    await di.start(app);
    expect(di.isBuilt(app)).toBe(true);
    expect(openCache).toHaveBeenCalledOnce();
  });

  test('shutdown leaves nothing open', async () => {
    const open = new Set();
    const acquire = (name) => {
      open.add(name);
      return { name };
    };
    const dispose = ({ name }) => open.delete(name);
    const part = di.provide(() => acquire('part'), { dispose });
    const poolOf = di.provideFamilyAsync(async (key) => acquire(key), { dispose });
    const slow = di.provideAsync(() => tick().then(() => acquire('slow')), { dispose });
    const halfBuilt = di.provideAsync(async () => {
      const socket = acquire('socket');
      di.currentScope().defer(() => dispose(socket));
      di.fresh(part);
      await tick();
      throw new Error('Refused.');
    });
    di.provide(() => acquire('eager'), { eager: true, dispose });
    await expectRejection(di.start({ slow, halfBuilt, pool: poolOf('member') }), 'DI_START');
    expect([...open].sort()).toEqual(['eager', 'member', 'slow']);
    await di.shutdown();
    expect([...open]).toEqual([]);
  });
});

test('a shutdown during the start-up disposes what was running, and nothing more is built', async () => {
  const [connected, dispose, factory] = [gate(), vi.fn(), vi.fn(() => ({}))];
  const db = di.provideAsync(() => connected.promise, { dispose });
  const users = [di.provide(factory, { uses: [db] }), di.provide(factory, { uses: [db] })];
  const started = rejection(di.start(users));
  await tick();
  const stopped = di.shutdown();
  connected.open({});
  await stopped;
  expect(await started).toMatchObject({ code: 'DI_START', errors: [{ code: 'DI_CLOSED' }] });
  expect(dispose).toHaveBeenCalledOnce();
  expect(factory).not.toHaveBeenCalled();
});

test('an override that comes while a factory runs is what start builds in the end', async () => {
  const connected = gate();
  const db = di.provideAsync(() => connected.promise);
  await using container = di.createContainer();
  const started = container.run(() => di.start(db));
  await tick();
  container.overrideWith(db, async () => ({ name: 'fake' }));
  connected.open({ name: 'real' });
  await started;
  expect(container.run(() => db.name)).toBe('fake');
});

describe('DI_NOT_STARTED', () => {
  let warnings;
  beforeEach(() => {
    warnings = [];
    vi.spyOn(process, 'emitWarning').mockImplementation((text, { code }) => warnings.push(`${code} ${text}`));
  });
  const eager = (name, options) => di.provide(() => ({}), { name, eager: true, ...options });
  const serve = () => di.runInScopeSync('request', () => {});
  const warningFor = (name) => expect.stringMatching(new RegExp(`^DI_NOT_STARTED "${name}" .* start\\(\\)`));

  test('fires once for each eager provider that is unbuilt when a request begins', () => {
    eager('downloads');
    eager('audit');
    di.resolve(eager('built by hand'));
    serve();
    serve();
    expect(warnings).toEqual([warningFor('downloads'), warningFor('audit')]);
  });

  test('after a start, fires only for a provider that was defined later', async () => {
    eager('early');
    await di.start();
    serve();
    eager('late');
    serve();
    expect(warnings).toEqual([warningFor('late')]);
  });

  test('does not fire again after a reload', () => {
    for (const _ of 'ab') {
      eager('downloads', { key: 'downloads' });
      serve();
    }
    expect(warnings).toEqual([warningFor('downloads')]);
  });

  test('is silent for other scopes, and for the requests of other containers', async () => {
    eager('downloads');
    di.runInScopeSync('job', () => {});
    await using container = di.createContainer();
    container.run(serve);
    await using _processWide = di.createContainer({ processWide: true });
    serve();
    expect(warnings).toEqual([]);
  });

  test('is silent while a start is running', async () => {
    const connected = gate();
    eager('downloads', { uses: [di.provideAsync(() => connected.promise)] });
    const started = di.start();
    serve();
    connected.open({});
    await started;
    expect(warnings).toEqual([]);
  });

  test.each([
    ['a factory', () => rejecting('db', new Error('Refused.'), { eager: true })],
    ['a bad source', () => [eager('downloads'), undefined]],
  ])('is silent after a start has failed because of %s', async (_, source) => {
    await rejection(di.start(source()));
    serve();
    expect(warnings).toEqual([]);
  });

  test('is not silenced by a start in another container', async () => {
    failing('downloads', new Error('Bad URL.'), { eager: true });
    await using container = di.createContainer();
    await rejection(container.run(() => di.start()));
    serve();
    expect(warnings).toEqual([warningFor('downloads')]);
  });

  test('fires for the detached request that a scope host opens', () => {
    eager('downloads');
    di.setScopeHost(() => di.openScope('request', { detached: true }));
    di.tryResolve(di.token('user', { scope: 'request' }));
    expect(warnings).toEqual([warningFor('downloads')]);
  });
});
