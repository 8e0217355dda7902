// Random trees of transactions and failures, against a model of which rows remain and which hooks run.
import { sandbox } from '@di/testing';
import fc from 'fast-check';
import { expect } from 'vitest';
import { failure, forEachDriver } from '../support/suite.js';

const DEPTH = 3;
const numRuns = Number(process.env.PROPERTY_RUNS ?? 60);

function nodes(depth) {
  return fc.record({
    propagation: fc.constantFrom('join', 'savepoint', 'savepoint', 'new', 'none'),
    end: fc.constantFrom('returns', 'returns', 'returns', 'returns', 'throws', 'fails a statement', 'swallows one'),
    /** Whether its caller goes on if it fails. */
    isCaught: fc.constantFrom(true, true, false),
    /** Whether its savepoints all start at once, before the other children. */
    isParallel: fc.boolean(),
    children: depth === 0 ? fc.constant([]) : fc.array(nodes(depth - 1), { maxLength: 3 }),
  });
}

/** The children in the order of their start, as groups that run at once. */
function groupsOf({ children, isParallel }, name) {
  const named = children.map((child, index) => [child, `${name}${index}`]);
  const together = named.filter(([child]) => isParallel && child.propagation === 'savepoint');
  return [together, ...named.filter((each) => !together.includes(each)).map((each) => [each])];
}

async function run(t, hooks, node, name) {
  const body = async () => {
    await t.add(name);
    t.afterCommit(() => hooks.push(name));
    for (const group of groupsOf(node, name)) {
      const results = await Promise.allSettled(group.map((child) => run(t, hooks, ...child)));
      const uncaught = results.find(({ status }, index) => status === 'rejected' && !group[index][0].isCaught);
      if (uncaught) throw uncaught.reason;
    }
    if (node.end === 'throws') throw failure;
    if (node.end === 'fails a statement') await t.sql('select 1 / 0');
    if (node.end === 'swallows one') await t.sql('select 1 / 0').catch(() => {});
  };
  await t.transaction(body, { propagation: node.propagation });
}

/**
 * Whether the call resolves. A unit has the `rows` that commit with it. It is `broken` after a failed statement, when
 * PostgreSQL refuses all others, and `mustRollBack` after a joined call has failed.
 */
function model(committed, outer, node, name) {
  const kind = outer || node.propagation === 'none' ? node.propagation : 'new';
  const unit = { join: outer, none: undefined, new: { rows: [] }, savepoint: { rows: [] } }[kind];
  if (kind === 'savepoint' && outer.broken) return false;
  const body = () => {
    if (unit?.broken) return false;
    (unit?.rows ?? committed).push(name);
    for (const group of groupsOf(node, name)) {
      if (group.map((child) => model(committed, unit, ...child) || child[0].isCaught).includes(false)) return false;
    }
    if (unit && ['fails a statement', 'swallows one'].includes(node.end)) unit.broken = true;
    return ['returns', 'swallows one'].includes(node.end);
  };
  const hasReturned = body();
  if (kind === 'join' && !hasReturned) unit.mustRollBack = true;
  if (kind === 'join' || kind === 'none') return hasReturned;
  if (!hasReturned || unit.broken || unit.mustRollBack) return false;
  (kind === 'new' ? committed : outer.rows).push(...unit.rows);
  return true;
}

async function expectAsModelled(t, tree, rowsOf) {
  const [expected, hooks] = [[], []];
  const resolves = model(expected, undefined, tree, 'n');
  const [{ status }] = await Promise.allSettled([run(t, hooks, tree, 'n')]);
  expected.sort();
  expect([status === 'fulfilled', await rowsOf(), hooks.sort()]).toEqual([resolves, expected, expected]);
}

/** `rollbackAll` has one connection, so it keeps to the model only where no call needs a second. */
function onOneConnection(node) {
  const propagation = { new: 'savepoint', none: 'join' }[node.propagation] ?? node.propagation;
  return { ...node, propagation, children: node.children.map(onOneConnection) };
}

forEachDriver((test) => {
  test('a random tree leaves the rows of the model, and runs just their hooks', async ({ open }) => {
    const t = await open({ max: 3 ** DEPTH + DEPTH });
    const property = fc.asyncProperty(nodes(DEPTH), async (tree) => {
      await t.outside('delete from items');
      await expectAsModelled(t, tree, t.committed);
      expect(t.inUse()).toBe(0);
    });
    await fc.assert(property, { seed: 11, numRuns });
  });

  test('under rollbackAll its test sees those rows, and none remain', async ({ open }) => {
    const t = await open({ max: 1 });
    const property = fc.asyncProperty(nodes(DEPTH).map(onOneConnection), async (tree) => {
      await sandbox(() => t.rollbackAll().then(() => expectAsModelled(t, tree, t.seen)));
      expect([t.inUse(), await t.committed()]).toEqual([0, []]);
    });
    await fc.assert(property, { seed: 12, numRuns: numRuns / 2 });
  });
});
