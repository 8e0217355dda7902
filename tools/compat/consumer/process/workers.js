import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { runInScope, supply } from '@di/core';
import { counter, disposed, user } from './counter.js';

async function work(workerData) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData });
  const [message] = await once(worker, 'message');
  await worker.terminate();
  return message;
}

export default {
  async 'a worker has its own container, and nothing of the request that started it'() {
    counter.count = 100;
    const messages = await runInScope('request', () => {
      supply(user, { name: 'Ada' });
      return Promise.all([work(1), work(2)]);
    });
    assert.deepEqual(messages, [
      { scope: 'singleton', hasUser: false, disposed: [1] },
      { scope: 'singleton', hasUser: false, disposed: [2] },
    ]);
    assert.deepEqual([counter.count, disposed], [100, []]);
  },
};
