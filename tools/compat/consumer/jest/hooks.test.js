const { isBuilt } = require('@di/core');
const { fake, openSandbox, override } = require('@di/testing');
const { mailer, smtp, user } = require('../services.cjs');

let open;
beforeEach(() => {
  open = openSandbox();
  override(user, { name: 'Ada' });
});
afterEach(() => open.close());

test('a spy on a handle sees calls, and restores', async () => {
  const spy = jest.spyOn(smtp, 'deliver');
  expect(await mailer.send()).toBe('real to Ada');
  expect(spy).toHaveBeenCalledWith('Ada');
  expect(smtp.deliver).toHaveBeenCalledTimes(1);
  spy.mockReturnValue('mocked');
  expect(await mailer.send()).toBe('mocked');
  spy.mockRestore();
  expect(await mailer.send()).toBe('real to Ada');
});

test('the next test starts fresh', () => {
  expect(isBuilt(smtp)).toBe(false);
});

test('a core that is loaded again joins the sandbox', () => {
  jest.resetModules();
  const again = require('@di/core');
  expect(again.isBuilt).not.toBe(isBuilt);
  expect(again.resolve(user)).toEqual({ name: 'Ada' });
});

test('a failed match prints a fake', () => {
  expect(() => expect(fake({ host: 'x' })).toEqual({ host: 'y' })).toThrow(/"host": "x"/);
});
