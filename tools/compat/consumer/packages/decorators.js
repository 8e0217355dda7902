import assert from 'node:assert/strict';
import { runInScope, supply, token } from '@di/core';
import { service, serviceOf } from '@di/decorators';

const user = token('user', { scope: 'request' });

class Greeter {
  constructor(who) {
    this.who = who;
  }
  greet() {
    return `Hello, ${this.who.name}`;
  }
}
class Page {
  constructor(greeter) {
    this.greeter = greeter;
  }
}

// Called by hand, because Node has no decorator syntax. types/usage.ts has the syntax.
service({ deps: () => [user] })(Greeter);
Reflect.defineMetadata('design:paramtypes', [Greeter], Page);
service()(Page);

export default {
  async 'classes are injected by deps and by metadata'() {
    const greeting = await runInScope('request', () => {
      supply(user, { name: 'Ada' });
      return serviceOf(Page).greeter.greet();
    });
    assert.equal(greeting, 'Hello, Ada');
  },
};
