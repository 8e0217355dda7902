// Prints the exports of each entry given as an argument, by import and by require.
import { createRequire } from 'node:module';
import process from 'node:process';

const require = createRequire(import.meta.url);
const entries = {};
for (const entry of process.argv.slice(2)) {
  entries[entry] = { imported: Object.keys(await import(entry)).sort(), required: Object.keys(require(entry)).sort() };
}
console.log(JSON.stringify(entries));
