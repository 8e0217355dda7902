import { DiError, type ProviderInfo, providerInfo, resolveAsync } from '@di/core';
import type { Found } from '../sources.js';
import { type Survey, survey } from '../survey.js';
import { isRefusalOfLive } from './faults.js';
import { type Misplaced, usedFresh } from './fresh.js';
import { luckyReads } from './readiness.js';
import type { Trial } from './trial.js';

/** Instances can hold members of a family without end. Building them never yields, so no timer could stop it. */
const MOST_DISCOVERED = 10_000;

/** Builds the found providers side by side, and then what each turns out to depend on. */
export async function buildAll(trial: Trial, found: Found): Promise<Survey> {
  const infoOf = (handle: object): ProviderInfo | undefined => {
    try {
      return trial.describe(handle, found);
    } catch (error) {
      // Its `uses` has thrown, so not even its name is known.
      if (!isRefusalOfLive(error)) trial.faults.push({ where: found.get(handle) ?? 'a provider', error });
      return undefined;
    }
  };
  const declared = survey(found.keys(), infoOf);
  const unready = [...declared].filter(
    ([, info]) => info.type === 'async' && !info.overridden && info.state !== 'built',
  );
  const built: Survey = new Map();
  const seen = new Set<object>();
  const misplaced: Misplaced = new Map();

  const visit = async (handle: object): Promise<void> => {
    if (seen.has(handle) || seen.size > declared.size + MOST_DISCOVERED) return;
    seen.add(handle);
    const before = infoOf(handle);
    if (!before) return;
    // The program supplies its tokens, so one without a value is a fault only when a factory reads it.
    const isEmpty = before.type === 'token' && !before.overridden && before.state !== 'built';
    const attempt = (): Promise<void> =>
      build(handle).catch((error) => {
        // A live service that a test may not use, and what needs it, stay in the graph as unbuilt.
        if (isRefusalOfLive(error)) return;
        if (error instanceof DiError && error.code === 'DI_NO_SCOPE') misplaced.set(handle, { info: before, error });
        throw error;
      });
    const succeeded = isEmpty || (await trial.attempt(before.name, before.scope, attempt));
    const after = succeeded ? infoOf(handle) : undefined;
    if (after) built.set(handle, after);
    await Promise.all((after ?? before).dependencies.map((dependency) => visit(dependency.handle)));
  };
  await Promise.all([...declared.keys()].map(visit));

  if (seen.size > declared.size + MOST_DISCOVERED) {
    const text = `The instances lead to over ${MOST_DISCOVERED} more providers. Override the one that holds them.`;
    trial.faults.push({ where: 'verify', error: new DiError('DI_TOO_DEEP', text) });
  }
  for (const [handle, { info, error }] of usedFresh(misplaced, built)) {
    trial.forgive(error);
    built.set(handle, info);
  }
  // Surveyed again, for an order that does not depend on which factory was quickest.
  const known = survey(declared.keys(), (handle) => built.get(handle));
  trial.faults.push(...luckyReads(known, new Set(unready.map(([handle]) => handle))));
  return known;
}

async function build(handle: object): Promise<void> {
  try {
    await resolveAsync(handle);
  } catch (error) {
    // An alias may stand for a token, or for a service of an inner scope, which is visited in its own.
    const isElsewhere = error instanceof DiError && (error.code === 'DI_NO_SCOPE' || error.code === 'DI_NOT_SUPPLIED');
    if (!isElsewhere || providerInfo(handle).state !== 'built') throw error;
  }
}
