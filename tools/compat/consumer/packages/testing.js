import assert from 'node:assert/strict';
import { provide } from '@di/core';
import { fake, openSandbox, override, sandbox } from '@di/testing';

const clock = provide(() => ({ now: () => 0, zone: 'UTC' }));
const tick = () => new Promise((done) => setTimeout(done));

export default {
  async 'concurrent sandboxes keep their own overrides'() {
    const at = (time) =>
      sandbox(async () => {
        override(clock, fake({ now: () => time }));
        await tick();
        return clock.now();
      });
    assert.deepEqual(await Promise.all([at(1), at(2), tick().then(() => clock.now())]), [1, 2, 0]);
  },

  async 'a process-wide sandbox holds until it is closed'() {
    const open = openSandbox();
    override(clock, fake({ now: () => 1 }));
    await tick();
    assert.equal(clock.now(), 1);
    assert.throws(() => clock.zone, /no member "zone"/);
    await open.close();
    assert.equal(clock.now(), 0);
  },
};
