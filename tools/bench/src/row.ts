import type { Measure } from './measure/measure.js';
import { isOurs, type SubjectId } from './subjects/index.js';

/** What a row's figures count. Only for requests a second is more better. */
export type Unit = 'ns' | 'bytes' | 'requests/s';

/** One subject at one size. It gets a process of its own. */
export interface Case {
  /** Its name in `--subject`, in targets and in the results. */
  id: string;
  label: string;
  subject: SubjectId;
  size: number;
}

/** A limit on the figure of one case: in the row's unit or, with `against`, as a multiple of another case's figure. */
export interface Target {
  of: string;
  against?: string;
  bound: 'at most' | 'at least' | 'under';
  limit: number;
}

/** One piece of work, who does it, and what we expect of it. */
export interface Row {
  id: string;
  title: string;
  measure: Measure;
  /** The first is ours. */
  cases: Case[];
  targets: Target[];
  /** How many rounds it gets unless `--rounds` is given. */
  rounds: number;
  /** Whether it needs PostgreSQL. */
  database?: boolean;
}

/** The id of the case that loads our packages from another checkout. */
export const BASELINE = 'baseline';

/** The unit of a row's figures. */
export function unitOf({ measure }: Row): Unit {
  if (measure.kind === 'reading') return measure.unit;
  return measure.kind === 'server' ? 'requests/s' : 'ns';
}

/** Adds a copy of the row's first case of ours that runs on the baseline, and the target of costing at most 3% more. */
export function withBaseline(row: Row): Row {
  const ours = row.cases.find(({ subject }) => isOurs(subject));
  if (!ours) return row;
  const limit =
    unitOf(row) === 'requests/s'
      ? ({ bound: 'at least', limit: 0.97 } as const)
      : ({ bound: 'at most', limit: 1.03 } as const);
  return {
    ...row,
    cases: [...row.cases, { ...ours, id: BASELINE, label: 'the baseline' }],
    targets: [...row.targets, { of: ours.id, against: BASELINE, ...limit }],
  };
}
