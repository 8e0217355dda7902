import type { LoopMeasure, ServerMeasure } from '../measure/measure.js';
import { type RowResult, ratioKey } from '../results.js';
import type { Row } from '../row.js';
import { median, medianRatio } from '../statistics.js';
import type { Slice } from '../turns/turns.js';

/** What one case gave in each turn of a round. */
export interface Samples {
  figures: number[];
  busy?: number[];
}

/** One round of a row, by case. */
export type Round = Record<string, Samples>;

/** Turns slices into figures in the unit of their row. */
export function samplesOf(slices: Slice[], { kind, items = 1 }: LoopMeasure | ServerMeasure): Samples {
  if (kind === 'loop') return { figures: slices.map(({ count, ms }) => (ms * 1e6) / (count * items)) };
  return {
    figures: slices.map(({ count, ms }) => (count * 1000) / ms),
    busy: slices.map(({ ms, busyMs = 0 }) => busyMs / ms),
  };
}

/** Reduces each round to a median for each case, and a median ratio for each target whose two cases ran. */
export function summarize(row: Row, node: number, rounds: Round[]): RowResult {
  const forEachRound = (reduce: (round: Round) => number): number[] =>
    rounds.map((round) => Number(reduce(round).toPrecision(4)));
  const result: RowResult = { row: row.id, node, figures: {}, ratios: {} };
  for (const { id } of row.cases) {
    result.figures[id] = forEachRound((round) => median(round[id]?.figures ?? []));
    if (row.measure.kind === 'server') {
      result.busy = { ...result.busy, [id]: forEachRound((round) => median(round[id]?.busy ?? [])) };
    }
  }
  for (const { of, against } of row.targets) {
    if (!against || !result.figures[of] || !result.figures[against]) continue;
    result.ratios[ratioKey(of, against)] = forEachRound((round) =>
      medianRatio(round[of]?.figures ?? [], round[against]?.figures ?? []),
    );
  }
  return result;
}
