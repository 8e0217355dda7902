// Runs in a worker. Counts the blocks of core's code that a scenario executes, by V8's precise coverage. Unlike a count
// of look-ups, that sees every loop, and unlike a time it is the same on every machine.
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { scenarios } from './scenarios.js';

const FILENAME = '/core-under-test.js';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

const module = {};
compileFunction(workerData.code, ['module', 'require'], { filename: FILENAME })(module, createRequire(import.meta.url));

/** Taking the coverage also resets it. */
async function blocksSinceLastCall() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const functions = result.filter(({ url }) => url.endsWith(FILENAME)).flatMap((script) => script.functions);
  return functions.flatMap(({ ranges }) => ranges).reduce((total, { count }) => total + count, 0);
}

const measured = await scenarios[workerData.scenario](module.exports, workerData.size);
await blocksSinceLastCall();
await measured();
parentPort.postMessage(await blocksSinceLastCall());
