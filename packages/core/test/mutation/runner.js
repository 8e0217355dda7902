// A test runner for Stryker. Its own runner for Vitest starts a worker for each mutant and file, which takes far longer.
import { readdirSync } from 'node:fs';
import { types } from 'node:util';

/** Tests that are slow, or that load core's source by themselves. Leaving a test out can only lower the score. */
const LEFT_OUT = [
  /graphs\.property|layers\.test|type-errors\.test|\bwork\.test|memory\.test/,
  /10,000 tenants|chain of 20,000|chain of 5,000|100,000 rows|under load/,
  /Vite's module runner|closes later or never|a real process/,
  /do not pile up|entries of primitive keys/,
];
/** Tests that take a while, and the only source files whose mutants they are tried on. */
const ONLY_FOR = [
  [/reflection\.property/, /handle/],
  [/2,000|walk the singletons|not visited again|does not visit/, /needs|order|plans/],
  [/walk the others/, /order|plans|build\.ts/],
  [/500 deep/, /build\.ts|errors/],
  [/readers that never end/, /refresh/],
  [
    /collected|garbage|alive|not keep (its|a fresh)|dropped unclosed|are gone/,
    /container|close|families|fresh\.|slot|build\.ts|list/,
  ],
];
/** Far more branches than any test takes. Stryker's own limit misses a loop that does not pass the mutant. */
const MOST_STEPS = 30e6;
const [PASSED, FAILED] = [0, 1];

function createRunner() {
  globalThis.__stryker__ ??= {};
  const stryker = globalThis.__stryker__;
  const tests = [];
  let suite;
  let runs = 0;
  let active;
  let steps = 0;
  // The instrumented code reads this at each of its branches.
  Object.defineProperty(stryker, 'activeMutant', {
    get() {
      if (++steps > MOST_STEPS) throw new Error('Endless loop');
      return active;
    },
  });

  async function run(test) {
    const start = performance.now();
    steps = 0;
    const errors = await suite.runTest(test.list, test.index);
    const [error] = errors;
    const failure = errors.length > 0 && { error, message: types.isNativeError(error) ? error.message : 'It failed' };
    if (!failure) test.ms = performance.now() - start;
    return failure;
  }

  /** Cheap tests go first, and those that have just killed a mutant nearby. */
  const cost = (test) => test.ms / (1 + 300 / (runs - test.lastKill));

  return {
    capabilities: () => ({ reloadEnvironment: true }),

    async init() {
      suite = await import('./suite.js');
      const isIn = (name) => !LEFT_OUT.some((pattern) => pattern.test(name));
      for (const file of readdirSync('test').filter((name) => name.endsWith('.test.ts') && isIn(name))) {
        const list = await suite.loadFile(`test/${file}`);
        for (const [index, test] of list().entries()) {
          const name = `${file}: ${test.name}`;
          if (isIn(name)) tests.push({ id: String(tests.length), name, list, index, ms: 5, lastKill: -Infinity });
        }
      }
    },

    async dryRun() {
      const results = [];
      for (const test of tests) {
        stryker.currentTestId = test.id;
        const failure = await run(test);
        const outcome = failure ? { status: FAILED, failureMessage: failure.message } : { status: PASSED };
        results.push({ id: test.id, name: test.name, timeSpentMs: test.ms, ...outcome });
      }
      stryker.currentTestId = undefined;
      return { status: 'complete', tests: results, mutantCoverage: stryker.mutantCoverage };
    },

    async mutantRun({ activeMutant, testFilter, hitLimit }) {
      runs++;
      const file = activeMutant.fileName.split(/\bsrc\b/).at(-1);
      const isFor = ({ name }) => ONLY_FOR.every(([slow, files]) => !slow.test(name) || files.test(file));
      const covering = (testFilter?.map((id) => tests[id]) ?? tests).filter(isFor);
      let nrOfTests = 0;
      for (const test of covering.toSorted((a, b) => cost(a) - cost(b))) {
        nrOfTests++;
        active = activeMutant.id;
        Object.assign(stryker, { hitCount: 0, hitLimit });
        const failure = await run(test);
        active = undefined;
        if (stryker.hitCount > hitLimit || steps > MOST_STEPS)
          return { status: 'timeout', reason: `Endless loop in ${test.name}` };
        if (!failure) continue;
        // A failure counts only if the test passes without the mutant. If not, Stryker tries again in a new process.
        if (await run(test)) process.exit(1);
        test.lastKill = runs;
        if (failure.error === suite.HUNG) return { status: 'timeout', reason: `Endless wait in ${test.name}` };
        return { status: 'killed', killedBy: [test.id], failureMessage: failure.message, nrOfTests };
      }
      return { status: 'survived', nrOfTests };
    },
  };
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory: createRunner }];
