// Soaks each adapter in a process of its own, prints a table, and fails on any fault.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { adapters } from '../test/support/adapters.js';

const USAGE = 'Usage: npm run soak -- [--requests 100000] [--seed 1] [--adapter fastify]';
/** Compiled code and caches settle within this. A leak of 30 bytes for each request passes it in a full run. */
const HEAP_SLACK_MB = 2;

function readArguments() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const { values } = parseArgs({ options: { requests: text('100000'), seed: text('1'), adapter: text('') } });
  if (!/^\d+$/.test(values.requests) || values.requests < 100) throw new Error('--requests must be 100 or more.');
  if (!/^\d+$/.test(values.seed)) throw new Error('--seed must be a whole number.');
  const names = adapters.map(({ name }) => name);
  const chosen = names.filter((name) => name.startsWith(values.adapter));
  if (chosen.length === 0) throw new Error(`--adapter must be one of: ${names.join('; ')}.`);
  return { ...values, chosen };
}

async function soak(name, { requests, seed }) {
  const child = fork(new URL('adapter.js', import.meta.url), [name, requests, seed], { execArgv: ['--expose-gc'] });
  let result;
  child.on('message', (message) => {
    result = message;
  });
  const [code] = await once(child, 'close');
  if (code !== 0 || !result) throw new Error(`The soak of ${name} crashed.`);
  return result;
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
const faults = ['wrong instances', 'wrong outcomes', 'built − disposed', 'disposed twice', 'scopes retained'];
const columns = ['adapter', 'requests', 'dropped', ...faults, 'heap at 20% (MB)', 'heap at the end (MB)'];
console.log(`Node ${process.version}, seed ${settings.seed}\n`);
row(columns);
row(columns.map(() => '---'));
for (const name of settings.chosen) {
  const { requests, dropped, counts, heap } = await soak(name, settings);
  row([name, requests, dropped, ...counts, ...heap.map((megabytes) => megabytes.toFixed(1))]);
  if (counts.some((count) => count !== 0) || heap[1] - heap[0] > HEAP_SLACK_MB) {
    console.error(`${name} FAILED`);
    process.exitCode = 1;
  }
}
