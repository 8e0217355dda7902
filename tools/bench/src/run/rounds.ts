import type { LoopMeasure, ServerMeasure } from '../measure/measure.js';
import { packageDir } from '../paths.js';
import { BASELINE, type Case, type Row } from '../row.js';
import { CaseProcess } from '../turns/case-process.js';
import { type Participant, type Slice, takeTurns, warmUp } from '../turns/turns.js';
import { prepareCase } from '../turns/warm-case.js';
import type { Assignment } from '../worker/commands.js';
import type { NodeBinary } from './node.js';
import type { Options } from './options.js';
import { reportProfile } from './profile.js';
import { type Round, samplesOf } from './summary.js';

/** Turns that are not counted, between the warm-up, which the cases do all at once, and the first round. */
const SETTLING_TURNS = 10;

/** What the rounds of a row need from the run. */
export interface Run extends Pick<Options, 'turns' | 'fresh' | 'profile'> {
  node: NodeBinary;
  baselineFolder: string | undefined;
  databaseUrl: string | undefined;
  signal: AbortSignal;
}

function nameOf(row: Row, { id }: Case, { node }: Run): string {
  return `${row.id}-${id}-node${node.major}`;
}

function launch(row: Row, each: Case, run: Run): CaseProcess {
  const folder = (each.id === BASELINE && run.baselineFolder) || packageDir;
  return new CaseProcess({ name: nameOf(row, each, run), nodePath: run.node.path, folder, signal: run.signal });
}

function assignment(row: Row, { subject, size }: Case, { databaseUrl }: Run): Assignment {
  return { row: row.id, subject, size, databaseUrl };
}

async function readingRound(row: Row, run: Run): Promise<Round> {
  const round: Round = {};
  for (const each of row.cases) {
    using process = launch(row, each, run);
    round[each.id] = { figures: [await process.call('read', assignment(row, each, run))] };
  }
  return round;
}

/** Starts and warms a process for each case, and runs `count` rounds on those. */
async function timedRounds(row: Row, measure: LoopMeasure | ServerMeasure, count: number, run: Run): Promise<Round[]> {
  const launched = row.cases.map((each) => ({ each, process: launch(row, each, run) }));
  try {
    const cases = await Promise.all(
      launched.map(async ({ each, process }) => {
        const warm = await prepareCase(process, assignment(row, each, run));
        return { each, warm, history: await warmUp(warm, measure.warmUp) };
      }),
    );
    let slices = new Map<Participant, Slice[]>(cases.map(({ warm, history }) => [warm, history]));
    if (run.profile) for (const { warm } of cases) await warm.awake((process) => process.call('startProfile'));
    slices = await takeTurns(slices, SETTLING_TURNS);

    const rounds: Round[] = [];
    while (rounds.length < count) {
      slices = await takeTurns(slices, run.turns);
      rounds.push(
        Object.fromEntries(cases.map(({ each, warm }) => [each.id, samplesOf(slices.get(warm) ?? [], measure)])),
      );
    }
    for (const { each, warm } of cases) {
      if (run.profile)
        reportProfile(nameOf(row, each, run), await warm.awake((process) => process.call('stopProfile')));
      await warm.finish();
    }
    return rounds;
  } finally {
    for (const { process } of launched) process[Symbol.dispose]();
  }
}

/** Runs all the rounds of a row on one Node. */
export async function runRounds(row: Row, run: Run): Promise<Round[]> {
  const { measure } = row;
  const rounds: Round[] = [];
  while (rounds.length < row.rounds) {
    if (measure.kind === 'reading') rounds.push(await readingRound(row, run));
    else rounds.push(...(await timedRounds(row, measure, run.fresh ? 1 : row.rounds, run)));
  }
  return rounds;
}
