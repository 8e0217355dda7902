import { parseArgs } from 'node:util';
import { resultsFile } from '../paths.js';
import { type Case, cases, rows } from '../rows.js';
import { subjects } from '../subjects/index.js';

/** What the command line asks for. */
export interface Options {
  cases: Case[];
  nodes: number[];
  rounds: number;
  timeMs: number;
  profile: boolean;
  /** Where the results go, if anywhere. */
  out: string | undefined;
}

/** The text of `--help`. */
export const usage: string = `Usage: npm run bench -- [options]

  --row <names>      ${Object.keys(rows).join(', ')}
  --subject <names>  ${Object.keys(subjects).join(', ')}
  --node <majors>    default: 20,24
  --rounds <count>   default: 5
  --time <ms>        sampling time of one case in one round; default: 250
  --profile          save a CPU profile of each case and print its hottest functions;
                     the defaults become one round of 3000 ms
  --out <file>       write the results there

Lists take commas. Only a run with no options writes tools/bench/results.json.`;

function names(option: string, list: string | undefined, known: string[]): string[] {
  const chosen = list?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} has no "${unknown}". It takes: ${known.join(', ')}.`);
  return chosen;
}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} must be a whole number above 0, not "${text}".`);
  return Number(text);
}

/** Reads the command line, and throws an error that names what is wrong with it. */
export function parseOptions(args: string[]): Options {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: {
      row: text,
      subject: text,
      node: text,
      rounds: text,
      time: text,
      out: text,
      profile: { type: 'boolean' },
    },
  });
  const { profile = false, node = '20,24', rounds = profile ? '1' : '5', time = profile ? '3000' : '250' } = values;
  const rowIds = names('row', values.row, Object.keys(rows));
  const subjectIds = names('subject', values.subject, Object.keys(subjects));
  const chosen = cases.filter(({ row, subject }) => rowIds.includes(row) && subjectIds.includes(subject));
  if (chosen.length === 0) throw new Error(`No row of "${values.row}" has a subject of "${values.subject}".`);
  return {
    cases: chosen,
    nodes: [...new Set(node.split(',').map((major) => count('node', major)))],
    rounds: count('rounds', rounds),
    timeMs: count('time', time),
    profile,
    out: args.length === 0 ? resultsFile : values.out,
  };
}
