// What holds in the node environment and in jsdom.
const { currentContainer, isBuilt, provide, resolve } = require('@di/core');
const { openSandbox, override } = require('@di/testing');
const { cases } = require('../../missed-override.cjs');
const { clock, mailer, pool, tick } = require('../services.js');

const realPool = resolve(pool);
const disposed = [];
const resource = (name) =>
  provide(() => ({}), { dispose: (_, { ok }) => tick().then(() => disposed.push([name, ok])) });

beforeAll(() => expect(currentContainer()).toBeUndefined());
afterAll(() => expect(currentContainer()).toBeUndefined());

describe('a test and its hooks', () => {
  const seen = [];
  const note = () => void seen.push(currentContainer());
  beforeEach(note);
  afterEach(note);

  describe('at any depth', () => {
    beforeEach((done) => {
      override(clock, { now: 'hook' });
      setTimeout(done);
    });
    afterEach(function* () {
      yield tick();
      note();
    });

    test.each([1, 2])('see the same fakes (%i)', async () => {
      await tick();
      note();
      expect(clock.now).toBe('hook');
    });
  });

  afterAll(() => {
    expect(seen.map((container) => seen.indexOf(container))).toEqual([0, 0, 0, 0, 4, 4, 4, 4]);
    expect(seen).not.toContain(undefined);
  });
});

describe('a sandbox', () => {
  const file = resource('file');

  test('builds its own services', () => {
    resolve(file);
  });

  test('has disposed them before the next test', () => {
    expect(disposed).toContainEqual(['file', true]);
    expect(isBuilt(file)).toBe(false);
  });

  test('shares what configureSandbox lists', () => {
    expect(resolve(pool)).toBe(realPool);
  });

  test('gives way to openSandbox', async () => {
    override(clock, { now: 'outer' });
    const box = openSandbox();
    expect(clock.now).toBe('real');
    await box.close();
    expect(clock.now).toBe('outer');
  });
});

describe('a test has a sandbox', () => {
  test('with done', (done) => {
    override(clock, { now: 'done' });
    setTimeout(() => done(clock.now === 'done' ? undefined : new Error(clock.now)));
  });

  test.each(['row'])('with a row and done', (now, done) => {
    override(clock, { now });
    setTimeout(() => done(clock.now === now ? undefined : new Error(clock.now)));
  });

  test('as a generator', function* () {
    expect.assertions(2);
    override(clock, { now: 'generator' });
    expect(yield Promise.resolve(1)).toBe(1);
    expect(clock.now).toBe('generator');
  });

  test('in the `then` of what it returns', () => {
    override(clock, { now: 'lazy' });
    // biome-ignore lint/suspicious/noThenProperty: a request of supertest is such an object.
    return { then: (resolve) => resolve(expect(clock.now).toBe('lazy')) };
  });

  test('under fake timers that it leaves on', () => {
    override(clock, { now: 'fake timers' });
    jest.useFakeTimers();
    setTimeout(() => disposed.push(clock.now), 1000);
    jest.runAllTimers();
    expect(disposed).toContain('fake timers');
  });

  test('after the entry is loaded again', () => {
    jest.useRealTimers();
    override(clock, { now: 'kept' });
    jest.resetModules();
    require('@di/testing/jest');
    expect(require('@di/core').resolve(clock)).toEqual({ now: 'kept' });
  });
});

describe('`this`', () => {
  beforeEach(function () {
    this.name = 'Ada';
  });

  test('goes from a hook to its test', function () {
    expect(this.name).toBe('Ada');
  });
});

describe('test.failing', () => {
  test.failing('may fail with a live service', () => mailer.send());
  test.failing('may fail as its sandbox closes', () => void expect(() => mailer.send()).toThrow());
});

describe('a module that is evaluated again', () => {
  function evaluate() {
    jest.resetModules();
    return require('../../evaluated.cjs');
  }

  test.each(cases)('%s', (_, check) => check(evaluate));
});
