import assert from 'node:assert/strict';
import { currentScope, runInScope, supply, token } from '@di/core';
import { jobContext } from '@di/jobs';
import { jobProcessor } from '@di/jobs/bullmq';

const user = token('user', { scope: 'request' });
const jobs = jobContext({ user });
const queuedBy = (name) =>
  runInScope('request', () => {
    supply(user, { name });
    return JSON.parse(JSON.stringify(jobs.pack({ ids: [7] })));
  });

export default {
  async 'each job has the user that queued it'() {
    const packed = await Promise.all(['Ada', 'Bob'].map(queuedBy));
    const work = async ({ ids }) => `${await ids[0]} ${user.name}`;
    assert.deepEqual(await Promise.all(packed.map((job) => jobs.run(job, work))), ['7 Ada', '7 Bob']);
  },

  'pack refuses what JSON would change'() {
    assert.throws(() => jobs.pack({ due: new Date() }), { code: 'DI_USAGE', message: /data\.due/ });
  },

  async 'a processor asks BullMQ for a signal, and passes it on'() {
    const processor = jobProcessor(jobs, () => [user.name, currentScope().signal.aborted]);
    assert.equal(processor.length, 3);
    assert.deepEqual(await processor({ data: await queuedBy('Ada') }, 'lock', AbortSignal.abort()), ['Ada', true]);
  },
};
