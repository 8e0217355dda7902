// Each scenario sets up an application of `size` providers, and returns the work to count.

const disposable = { scope: 'request', dispose() {} };

/** Each link depends on the one before it, in the way that `link` says. */
function chain(size, first, link) {
  const handles = [first];
  while (handles.length < size) handles.push(link(handles.at(-1), handles.length));
  return handles;
}

async function request(di, size, link) {
  const connection = di.provide(() => ({}), disposable);
  const singletons = chain(size, connection, link).slice(1);
  const top = singletons.at(-1);
  const user = di.provideAsync(async () => ({ top }), { scope: 'request', uses: [top] });
  const service = di.provide(() => ({ top, user }), { ...disposable, uses: [user] });
  const serve = () =>
    di.runInScope('request', async () => {
      await di.resolveAsync(service);
      di.resolve(connection);
    });
  singletons.forEach(di.resolve);
  await serve();
  await serve();
  return serve;
}

/** A request that readies the end of a chain, and builds the links that `isBuilt` chooses. */
function throughChain(di, handles, isBuilt) {
  return () =>
    di.runInScope('request', async () => {
      await di.resolveAsync(handles.at(-1));
      for (const handle of handles.filter((_, index) => isBuilt(index))) di.resolve(handle);
    });
}

function usesChain(di, size) {
  const first = di.provideAsync(async () => ({}), disposable);
  return chain(size, first, (before) => di.provide(() => ({}), { ...disposable, uses: [before] }));
}

/** A request that overrides the mailer with what `makeValue` returns, and uses the top of a chain of singletons. */
async function dryRun(di, size, link, makeValue = () => ({})) {
  const mailer = di.provide(() => ({}));
  const first = di.provide(() => ({ depth: 0, mailer }), { uses: [mailer] });
  const singletons = chain(size, first, link);
  const top = singletons.at(-1);
  const user = di.provideAsync(async () => ({ top }), { ...disposable, uses: [top] });
  const service = di.provide(() => ({ depth: top.depth, mailer }), { ...disposable, uses: [user] });
  const value = makeValue();
  const serve = () =>
    di.runInScope('request', async (scope) => {
      scope.override(mailer, value);
      await di.resolveAsync(service);
      di.resolve(mailer);
    });
  await di.start(singletons);
  await serve();
  await serve();
  return serve;
}

/** A start-up from the source that `sourceOf` makes of a chain of singletons. */
function startUp(di, size, link, sourceOf = (handles) => handles.at(-1)) {
  const first = di.provide(() => ({ depth: 0 }));
  const source = sourceOf(chain(size, first, link));
  return () => di.start(source);
}

const asModule = (handles) => ({ ...handles });

export const scenarios = {
  'an overriding request through singletons wired by `uses`': (di, size) =>
    dryRun(di, size, (before) => di.provide(() => ({}), { uses: [before], dispose() {} })),

  'an overriding request through singletons wired by fields': (di, size) =>
    dryRun(di, size, (before) => di.provide(() => ({ before }), { dispose() {} })),

  'an overriding request through singletons wired by reads': (di, size) =>
    dryRun(di, size, (before) => di.provide(() => ({ depth: before.depth + 1 }), { dispose() {} })),

  'an overriding request whose value is a handle': (di, size) =>
    dryRun(
      di,
      size,
      (before) => di.provide(() => ({}), { uses: [before], dispose() {} }),
      () => di.provide(() => ({})),
    ),

  'a start-up through `uses`': (di, size) => startUp(di, size, (before) => di.provide(() => ({}), { uses: [before] })),

  'a start-up through fields': (di, size) => startUp(di, size, (before) => di.provide(() => ({ before }))),

  'a start-up through aliases': (di, size) => startUp(di, size, (before) => di.provide(() => before)),

  'a start-up of a module of aliases': (di, size) => startUp(di, size, (before) => di.provide(() => before), asModule),

  'a start-up of a module of factories that read each other': (di, size) =>
    startUp(di, size, (before) => di.provide(() => ({ depth: before.depth + 1 })), asModule),

  'a start-up of a module of async providers': (di, size) =>
    startUp(di, size, (before) => di.provideAsync(async () => ({}), { uses: [before] }), asModule),

  'a start-up of eager async providers': (di, size) =>
    startUp(
      di,
      size,
      (before) => di.provideAsync(async () => ({}), { eager: true, uses: [before] }),
      () => [],
    ),

  'a start-up in which the first of a module of factories that read each other fails': (di, size) => {
    const first = di.provide(() => JSON.parse('no settings'));
    const handles = chain(size, first, (before) => di.provide(() => ({ depth: before.depth + 1 })));
    return () => di.start(asModule(handles)).catch(() => {});
  },

  'a start-up in which the first of a chain of async providers fails': (di, size) => {
    const first = di.provideAsync(() => Promise.reject(new Error('Refused.')));
    const handles = chain(size, first, (before) => di.provideAsync(async () => ({}), { uses: [before] }));
    return () => di.start(handles).catch(() => {});
  },

  'a request through singletons wired by `uses`': (di, size) =>
    request(di, size, (before) => di.provide(() => ({}), { uses: [before], dispose() {} })),

  'a request through singletons wired by fields': (di, size) =>
    request(di, size, (before) => di.provide(() => ({ before }), { dispose() {} })),

  'a request beside open ones': async (di, size) => {
    const poolOf = di.provideFamily(() => ({}), { max: 1 });
    for (let count = 0; count < size; count++) di.openScope('request').run(() => di.resolve(poolOf(count)));
    await di.refresh(poolOf(0));
    return () => di.runInScope('request', () => di.resolve(poolOf(1)));
  },

  'a `uses` chain of request providers, of which the ends are built': (di, size) =>
    throughChain(di, usesChain(di, size), (index) => index === 0),

  'a `uses` chain of request providers that are all built': (di, size) =>
    throughChain(di, usesChain(di, size), () => true),

  'a `uses` chain of request providers, of which every other is built': (di, size) =>
    throughChain(di, usesChain(di, size), (index) => index % 2 === 0),

  'a chain of singletons that each use their own async request provider': (di, size) => {
    const own = () => di.provideAsync(async () => ({}), disposable);
    const link = (before) => di.provide(() => ({}), { uses: [before, own()] });
    return throughChain(di, chain(size, own(), link), () => false);
  },

  'a chain of request services whose factories read each other and whose disposers log': async (di, size) => {
    const log = di.provide(() => ({ info() {} }));
    di.resolve(log);
    await di.refresh(log);
    const options = { scope: 'request', dispose: () => log.info() };
    const first = di.provide(() => ({ n: 0 }), options);
    const link = (before) => di.provide(() => ({ n: before.n + 1 }), options);
    const handles = chain(size, first, link);
    return () => di.runInScope('request', () => handles.forEach(di.resolve));
  },

  'a request whose services all read one that has read many singletons': (di, size) => {
    const leaves = Array.from({ length: size }, () => di.provide(() => ({ n: 1 })));
    const hub = di.provide(() => ({ n: leaves.map((leaf) => leaf.n) }), disposable);
    const readers = leaves.map(() => di.provide(() => ({ n: hub.n }), { scope: 'request' }));
    return () => di.runInScope('request', () => readers.forEach(di.resolve));
  },

  'a request that readies each link of a chain in turn': (di, size) => {
    const handles = usesChain(di, size);
    return () =>
      di.runInScope('request', async () => {
        for (const handle of handles) await di.resolveAsync(handle);
      });
  },

  'a refresh of a chain of singletons': (di, size) => {
    const link = (before) => {
      const leaf = di.provide(() => ({ n: 1 }));
      return di.provide(() => ({ n: before.n + leaf.n }));
    };
    const handles = chain(
      size,
      di.provide(() => ({ n: 1 })),
      link,
    );
    handles.forEach(di.resolve);
    return () => di.refresh(handles[0]).then(() => new Promise(setImmediate));
  },

  "many factories that wait for one member's disposer": async (di, size) => {
    const dbOf = di.provideFamilyAsync(async () => ({}), { dispose: () => new Promise(setImmediate) });
    const service = di.provideAsync(async () => ({ db: await di.resolveAsync(dbOf('a')) }), { scope: 'request' });
    const serve = () => di.runInScope('request', () => di.resolveAsync(service));
    await di.resolveAsync(dbOf('a'));
    return () => Promise.all([dbOf.evict('a'), ...Array.from({ length: size }, serve)]);
  },

  'a chain of aliases': (di, size) => {
    const first = di.provide(() => ({}));
    const handles = chain(size, first, (before) => di.provide(() => before));
    return () => di.resolveAsync(handles.at(-1));
  },

  'as many refreshes as open scopes': (di, size) => {
    const secret = di.provide(() => ({}), { dispose() {} });
    di.resolve(secret);
    const scopes = Array.from({ length: size }, () => di.openScope('request'));
    return async () => {
      for (const _ of scopes) await di.refresh(secret);
      for (const scope of scopes.reverse()) await scope.close();
    };
  },
};
