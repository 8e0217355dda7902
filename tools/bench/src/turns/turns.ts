import { median } from '../statistics.js';

/** How long one case runs before the next has its turn. The machine's speed seldom changes within a few of these. */
export const SLICE_MS = 20;
/** Some of V8's tuning goes by time and not by count, such as the size of the young generation. */
const LEAST_WARM_UP_MS = 500;
/** The size of a slice follows from the speed of this many slices before the round. */
const RECENT_SLICES = 9;
/** A round has fewer turns if a single operation takes longer than this, or quadratic work would take minutes. */
const LONG_OPERATION_MS = 2 * SLICE_MS;
const FEWEST_TURNS = 5;

/** A number of operations that one case did without a break. */
export interface Slice {
  count: number;
  ms: number;
  /** For a server, how much of `ms` it had work. */
  busyMs?: number;
}

/** A case that is set up, and does no work between its slices. */
export interface Participant {
  runSlice(count: number): Promise<Slice>;
}

function operationMs(history: Slice[]): number {
  return median(history.slice(-RECENT_SLICES).map(({ count, ms }) => ms / count));
}

/** How many operations fill a slice, at the speed of the latest slices. */
export function sliceCount(history: Slice[]): number {
  return Math.max(1, Math.round(SLICE_MS / operationMs(history)));
}

function affordableTurns(histories: Slice[][], wanted: number): number {
  const longest = Math.max(...histories.map(operationMs));
  return Math.min(wanted, Math.max(FEWEST_TURNS, Math.round((wanted * LONG_OPERATION_MS) / longest)));
}

/** Runs at least `operations`, however long a slow case or a busy machine needs for them. Gives the slices. */
export async function warmUp(participant: Participant, operations: number): Promise<Slice[]> {
  const history: Slice[] = [];
  let [count, done, elapsed] = [1, 0, 0];
  while (done < operations || elapsed < LEAST_WARM_UP_MS) {
    const slice = await participant.runSlice(count);
    history.push(slice);
    done += count;
    elapsed += slice.ms;
    count = Math.min(2 * count, sliceCount(history));
  }
  return history;
}

/** The order of one turn. It rotates, and every other lap runs backwards, so no case keeps a place or a predecessor. */
export function orderOf<Item>(items: Item[], turn: number): Item[] {
  const first = turn % items.length;
  const rotated = [...items.slice(first), ...items.slice(0, first)];
  return Math.floor(turn / items.length) % 2 === 0 ? rotated : rotated.reverse();
}

/**
 * Gives each participant one slice in each turn, one at a time. Its slices all have the count that suits its `history`:
 * a count that followed each slice would shrink after a collection, and make the next slice less likely to have one.
 */
export async function takeTurns(
  histories: Map<Participant, Slice[]>,
  turns: number,
): Promise<Map<Participant, Slice[]>> {
  const entries = [...histories].map(([participant, history]) => ({
    participant,
    count: sliceCount(history),
    slices: [] as Slice[],
  }));
  const affordable = affordableTurns([...histories.values()], turns);
  for (let turn = 0; turn < affordable; turn++) {
    for (const { participant, count, slices } of orderOf(entries, turn)) slices.push(await participant.runSlice(count));
  }
  return new Map(entries.map(({ participant, slices }) => [participant, slices]));
}
