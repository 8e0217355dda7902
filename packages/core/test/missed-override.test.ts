// The warning DI_MISSED_OVERRIDE says that a fake was bypassed while its sandbox was open.

import {
  createContainer,
  provide,
  provideAsync,
  provideFamily,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  token,
  tryResolve,
} from '@di/core';
import { internalsFor } from '@di/core/internal';
import { INTERNALS_VERSION } from '@di/helpers';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectThrow } from './support.js';

const core = internalsFor('a test', INTERNALS_VERSION);
core.enableTesting();

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((text, { code }) => warnings.push(`${code} ${text}`));
});

function newSandbox(options) {
  const sandbox = createContainer(options);
  core.registerSandbox(sandbox);
  onTestFinished(() => sandbox.close());
  return sandbox;
}

const warningAbout = (name, words) => expect.stringMatching(new RegExp(`^DI_MISSED_OVERRIDE "${name}" .*${words}`));

describe('code outside every sandbox', () => {
  function fakedMailer(options) {
    const mailer = provide(() => ({ host: 'real' }), { name: 'mailer', ...options });
    const sandbox = newSandbox();
    sandbox.override(mailer, { host: 'fake' });
    return { mailer, sandbox };
  }

  test('is warned once, with the fix, when it uses what a sandbox has faked', () => {
    const { mailer } = fakedMailer();
    resolve(mailer);
    resolve(mailer);
    expect(warnings).toEqual([warningAbout('mailer', 'serveFromSandboxes\\(server\\)')]);
  });

  test('is warned about an instance that was built before the sandbox', () => {
    const mailer = provide(() => ({}), { name: 'mailer' });
    resolve(mailer);
    newSandbox().override(mailer, {});
    resolve(mailer);
    expect(warnings).toHaveLength(1);
  });

  test('is warned in a request', () => {
    const { mailer } = fakedMailer({ scope: 'request' });
    runInScopeSync('request', () => resolve(mailer));
    expect(warnings).toHaveLength(1);
  });

  test("is warned in the application's own container", () => {
    const { mailer } = fakedMailer();
    createContainer().run(() => resolve(mailer));
    expect(warnings).toHaveLength(1);
  });

  test('is warned about a member of a family that is faked as a whole', () => {
    const poolOf = provideFamily(() => ({}), { name: 'poolOf' });
    newSandbox().overrideWith(poolOf, () => ({}));
    resolve(poolOf('acme'));
    expect(warnings).toEqual([warningAbout('poolOf\\(acme\\)', '')]);
  });

  test('is not warned about what has no fake', () => {
    fakedMailer();
    resolve(provide(() => ({})));
    expect(warnings).toEqual([]);
  });

  test('is not warned once the sandbox has closed', async () => {
    const { mailer, sandbox } = fakedMailer();
    await sandbox.close();
    resolve(mailer);
    expect(warnings).toEqual([]);
  });

  test('is not warned when it finds no instance', () => {
    const user = token('user', { scope: 'request' });
    newSandbox().override(user, {});
    expect(tryResolve(user)).toBeUndefined();
    expectThrow(() => resolve(user), 'DI_NO_SCOPE');
    expect(warnings).toEqual([]);
  });

  test('is not warned in a disposer', async () => {
    const { mailer } = fakedMailer();
    const audit = provide(() => ({}), { scope: 'request', dispose: () => resolve(mailer) });
    await runInScope('request', () => resolve(audit));
    expect(warnings).toEqual([]);
  });

  test('does not include another sandbox, or a container that a test makes', () => {
    const { mailer, sandbox } = fakedMailer();
    newSandbox().run(() => resolve(mailer));
    sandbox.run(createContainer).run(() => resolve(mailer));
    expect(warnings).toEqual([]);
  });
});

describe('what is shared reads the real service with no warning', () => {
  const useShared = async (shared, faked) => {
    const sandbox = newSandbox({ share: [shared] });
    sandbox.override(faked, { host: 'fake' });
    return sandbox.run(async () => (await resolveAsync(shared)).host);
  };

  test.each([
    ['in its factory', (config) => provide(() => ({ host: config.host }))],
    ['through another factory', (config) => provide(() => ({ host: provide(() => ({ ...config })).host }))],
    [
      'after an await',
      (config) => provideAsync(async () => ({ host: await Promise.resolve().then(() => config.host) })),
    ],
    ['as an alias', (config) => provide(() => config)],
  ])('%s', async (_, define) => {
    const config = provide(() => ({ host: 'real' }));
    expect(await useShared(define(config), config)).toBe('real');
    expect(warnings).toEqual([]);
  });

  test('through `uses`, at any depth', async () => {
    const secrets = provideAsync(async () => ({ host: 'real' }));
    const config = provideAsync(async () => ({ host: secrets.host }), { uses: [secrets] });
    const pool = provideAsync(async () => ({ host: config.host }), { uses: [config] });
    expect(await useShared(pool, secrets)).toBe('real');
    expect(warnings).toEqual([]);
  });

  test("in an external client's method", () => {
    const config = provide(() => ({ host: 'real' }));
    const client = provide(() => ({ host: () => config.host }), { external: true });
    const sandbox = newSandbox({ share: [client] });
    sandbox.override(config, { host: 'fake' });
    expect(sandbox.run(() => client.host())).toBe('real');
    expect(warnings).toEqual([]);
  });
});

describe('a module that is evaluated twice', () => {
  function evaluate() {
    vi.resetModules();
    return import('./evaluated/services.js');
  }

  async function twoCopies() {
    const first = await evaluate();
    const second = await evaluate();
    return { first, second, sandbox: newSandbox() };
  }

  test.each([
    ['a named provider', 'named', (module) => module.named],
    ['an unnamed provider', 'services.js:\\d+', (module) => module.unnamed],
    ['a lazy value', 'services.js:\\d+', (module) => module.value],
    ['a member of a family', 'poolOf\\(acme\\)', (module) => module.poolOf('acme')],
    ["a helper's provider", 'services.js:\\d+', (module) => module.fromHelper[1]],
    ["a loop's provider", 'services.js:\\d+', (module) => module.fromLoop[1]],
    ["an async loop's provider", 'services.js:\\d+', (module) => module.fromAsyncLoop[1]],
  ])('warns when %s is faked in one copy and used in the other', async (_, name, pick) => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.override(pick(first), {});
    sandbox.run(() => resolve(pick(second)));
    expect(warnings).toEqual([warningAbout(name, 'resetModules.*key')]);
  });

  test('warns for a collection', async () => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.override(first.plugins, []);
    sandbox.run(() => resolve(second.plugins));
    expect(warnings).toEqual([warningAbout('plugins', '')]);
  });

  test('warns for a family that is faked as a whole', async () => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.overrideWith(first.poolOf, () => ({}));
    sandbox.run(() => resolve(second.poolOf('acme')));
    expect(warnings).toHaveLength(1);
  });

  test.each([
    ['a token has no value', 'settings', 'DI_NOT_SUPPLIED'],
    ['a live service is refused', 'live', 'DI_LIVE'],
  ])('explains why %s', async (_, name, code) => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.override(first[name], {});
    expectThrow(() => sandbox.run(() => resolve(second[name])), code);
    expect(warnings).toEqual([warningAbout(name, 'resetModules')]);
  });

  test('warns when one line imports both copies, with the override in between', async () => {
    const sandbox = newSandbox();
    await sandbox.run(async () => {
      for (const step of [(named) => sandbox.override(named, {}), resolve]) step((await evaluate()).named);
    });
    expect(warnings).toHaveLength(1);
  });

  test('gives the fake, and no warning, for a provider with a key', async () => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.override(first.keyed, { isReal: false });
    expect(sandbox.run(() => second.keyed.isReal)).toBe(false);
    expect(warnings).toEqual([]);
  });

  test('does not warn when both copies are faked', async () => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.override(first.named, {});
    sandbox.override(second.named, {});
    sandbox.run(() => resolve(second.named));
    expect(warnings).toEqual([]);
  });

  test("does not take a family's other member for a copy", async () => {
    const { first, second, sandbox } = await twoCopies();
    sandbox.override(first.poolOf('acme'), {});
    sandbox.run(() => resolve(second.poolOf('globex')));
    expect(warnings).toEqual([]);
  });

  test.each(['fromHelper', 'fromAnonymousHelper', 'fromLoop', 'withOneName', 'fromAsyncLoop'])(
    'does not take the providers %s for copies of each other',
    async (pair) => {
      const { first, second, sandbox } = await twoCopies();
      sandbox.override(first[pair][0], {});
      sandbox.run(() => resolve(first[pair][1]));
      sandbox.run(() => resolve(second[pair][1]));
      expect(warnings).toEqual([]);
    },
  );

  test('does not take providers that one function defines during a test for copies', () => {
    const [faked, used] = [1, 2].map(() => provide(() => ({}), { name: 'same' }));
    const sandbox = newSandbox();
    sandbox.override(faked, {});
    sandbox.run(() => resolve(used));
    expect(warnings).toEqual([]);
  });

  test('leaves the settings of stack traces as they were', async () => {
    const { prepareStackTrace, stackTraceLimit } = Error;
    await evaluate();
    expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([prepareStackTrace, stackTraceLimit]);
  });
});
