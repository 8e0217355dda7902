const { runInScope, supply } = require('@di/core');
const { fake, override, sandbox } = require('@di/testing');
const { mailer, smtp, ticket, user } = require('../services.cjs');

test.concurrent.each(['Ada', 'Bob'])('a sandbox keeps the fakes for %s', (name) =>
  sandbox(async () => {
    const deliver = jest.fn();
    override(smtp, fake({ deliver }));
    override(user, { name });
    await new Promise((done) => setTimeout(done));
    await mailer.send();
    expect(deliver.mock.calls).toEqual([[name]]);
  }),
);

test('a sandbox closes under fake timers', async () => {
  jest.useFakeTimers();
  const sent = await sandbox(() =>
    runInScope('request', () => {
      supply(user, { name: 'Ada' });
      return mailer.send();
    }),
  );
  jest.useRealTimers();
  expect(sent).toBe('real to Ada');
});

describe('a spy that the runner restores after its sandbox', () => {
  test('is set', () => sandbox(() => expect(jest.spyOn(ticket, 'read')()).toBe(ticket.id)));
  test('leaves nothing to the next test', () => expect(ticket.read()).toBe(ticket.id));
});
