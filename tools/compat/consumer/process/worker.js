import { parentPort, workerData } from 'node:worker_threads';
import { currentScope, shutdown, tryResolve } from '@di/core';
import { counter, disposed, user } from './counter.js';

counter.count += workerData;
const seen = { scope: currentScope().name, hasUser: tryResolve(user) !== undefined };
await shutdown();
parentPort.postMessage({ ...seen, disposed });
