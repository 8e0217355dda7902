// The cases of DI_MISSED_OVERRIDE, for each test runner. Each must run in a sandbox, with a function that evaluates
// evaluated.cjs or evaluated.mjs again.
const assert = require('node:assert');
const { resolve } = require('@di/core');
const { override, overrideWith } = require('@di/testing');

/** The providers that `use` is warned about. */
function warnedDuring(use) {
  const { emitWarning } = process;
  const names = [];
  process.emitWarning = (text, { code }) => names.push(`${code} ${/^"(.*?)(:\d+)?"/.exec(text)[1]}`);
  try {
    use();
  } finally {
    process.emitWarning = emitWarning;
  }
  return names.join();
}

const warnsFor = (pick, name) => async (evaluate) => {
  override(pick(await evaluate()), {});
  const second = await evaluate();
  assert.match(
    warnedDuring(() => resolve(pick(second))),
    name,
  );
};

const keepsApart = (pair) => async (evaluate) => {
  const [faked, used] = (await evaluate())[pair];
  override(faked, {});
  assert.equal(
    warnedDuring(() => resolve(used)),
    '',
  );
};

exports.cases = Object.entries({
  'a second copy of a named provider warns': warnsFor(({ named }) => named, /^DI_MISSED_OVERRIDE named$/),
  'a second copy of an unnamed provider warns': warnsFor(({ unnamed }) => unnamed, /^DI_MISSED_OVERRIDE evaluated/),
  "a second copy of a helper's provider warns": warnsFor(({ fromHelper }) => fromHelper[1], /^DI_MISSED_OVERRIDE/),
  "a second copy of a loop's provider warns": warnsFor(({ fromLoop }) => fromLoop[1], /^DI_MISSED_OVERRIDE/),
  'two providers from one helper are no copies': keepsApart('fromHelper'),
  'two providers from one loop are no copies': keepsApart('fromLoop'),

  async 'a second copy of a family warns'(evaluate) {
    overrideWith((await evaluate()).poolOf, () => ({}));
    const { poolOf } = await evaluate();
    const warned = warnedDuring(() => resolve(poolOf('acme')));
    assert.equal(warned, 'DI_MISSED_OVERRIDE poolOf(acme)');
  },

  async 'a provider with a key keeps its fake'(evaluate) {
    override((await evaluate()).keyed, { isReal: false });
    const { keyed } = await evaluate();
    assert.equal(keyed.isReal, false);
  },
});

exports.warnedDuring = warnedDuring;
