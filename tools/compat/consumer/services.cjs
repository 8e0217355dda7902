// What the tests under each test runner use.
const { provide, token } = require('@di/core');

class Smtp {
  #host = 'real';
  deliver(to) {
    return `${this.#host} to ${to}`;
  }
}

const smtp = provide(() => new Smtp(), { name: 'smtp' });
const user = token('user', { scope: 'request' });
const mailer = provide(() => ({ send: async () => smtp.deliver(await user.name) }));

const ticket = provide(() => {
  const id = Symbol();
  return { id, read: () => id };
});

module.exports = { smtp, user, mailer, ticket };
