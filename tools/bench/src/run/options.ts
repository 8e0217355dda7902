import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { resultsFile } from '../paths.js';
import { type Row, withBaseline } from '../row.js';
import { rows } from '../rows.js';

/** What the command line asks for. */
export interface Options {
  /** With just the chosen cases, and the chosen number of rounds. */
  rows: Row[];
  nodes: number[];
  turns: number;
  /** Whether each round gets new processes. */
  fresh: boolean;
  profile: boolean;
  /** The folder of the checkout to compare with. */
  baseline: string | undefined;
  /** Where the results go, if anywhere. */
  out: string | undefined;
}

/** The text of `--help`. */
export const usage: string = `Usage: npm run bench -- [options]

  --row <names>        the first word of a name chooses all rows that have it, such as "transaction"
  --subject <names>    default: all of each row
  --node <majors>      default: 20,24
  --rounds <count>     default: 1 to 3, by row
  --turns <count>      slices of each subject in a round; default: 100
  --fresh              start new processes for each round
  --baseline <folder>  compare with the packages of another built checkout; implies --fresh
  --profile            save a CPU profile of each warm subject, and print its hottest functions
  --out <file>         write the results there

Lists take commas. Only a run with no options writes tools/bench/results.json.

Rows and their subjects:

${rows.map(({ id, cases }) => `  ${id.padEnd(21)}${cases.map((each) => each.id).join(', ')}`).join('\n')}`;

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} must be a whole number above 0, not "${text}".`);
  return Number(text);
}

function unknownName(option: string, name: string, known: string[]): Error {
  return new Error(`--${option} has no "${name}". It takes: ${[...new Set(known)].join(', ')}.`);
}

function chooseRows(list: string | undefined): Row[] {
  if (list === undefined) return rows;
  const names = list.split(',');
  const matches = ({ id }: Row, name: string): boolean => id === name || id.startsWith(`${name}-`);
  const unknown = names.find((name) => !rows.some((row) => matches(row, name)));
  const known = rows.map(({ id }) => id);
  if (unknown !== undefined) throw unknownName('row', unknown, known);
  return rows.filter((row) => names.some((name) => matches(row, name)));
}

function chooseCases(chosen: Row[], list: string | undefined): Row[] {
  if (list === undefined) return chosen;
  const names = list.split(',');
  const known = chosen.flatMap(({ cases }) => cases.map(({ id }) => id));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName('subject', unknown, known);
  return chosen
    .map((row) => ({ ...row, cases: row.cases.filter(({ id }) => names.includes(id)) }))
    .filter(({ cases }) => cases.length > 0);
}

/** Reads the command line, and throws an error that names what is wrong with it. */
export function parseOptions(args: string[]): Options {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const { values } = parseArgs({
    args,
    options: {
      row: text,
      subject: text,
      node: text,
      rounds: text,
      turns: text,
      baseline: text,
      out: text,
      fresh: flag,
      profile: flag,
    },
  });
  const { node = '20,24', turns = '100', rounds, baseline, fresh = false, profile = false } = values;
  let chosen = chooseCases(chooseRows(values.row), values.subject);
  if (baseline !== undefined) chosen = chosen.map(withBaseline);
  if (rounds !== undefined) chosen = chosen.map((row) => ({ ...row, rounds: count('rounds', rounds) }));
  const unsliced = chosen.find(({ measure }) => measure.kind === 'reading');
  if (profile && unsliced) throw new Error(`--profile needs rows that take turns, and "${unsliced.id}" does not.`);
  return {
    rows: chosen,
    nodes: [...new Set(node.split(',').map((major) => count('node', major)))],
    turns: count('turns', turns),
    // Two processes of the same code can differ by more than the 3% that a baseline allows, for as long as they live.
    fresh: fresh || baseline !== undefined,
    profile,
    baseline: baseline === undefined ? undefined : resolve(baseline),
    out: args.length === 0 ? resultsFile : values.out,
  };
}
