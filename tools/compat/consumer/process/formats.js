import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as core from '@di/core';
import { override } from '@di/testing';
import { meeting } from '../meeting.js';

const require = createRequire(import.meta.url);

export default {
  async 'a required sandbox takes an imported override'() {
    const clock = core.provide(() => ({ now: 0 }));
    await require('@di/testing').sandbox(() => {
      override(clock, { now: 1 });
      assert.equal(clock.now, 1);
    });
  },
  ...meeting(core, require('@di/core')),
};
