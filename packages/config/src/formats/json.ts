import { Unreadable } from '../problems.js';
import type { Setting } from '../tree.js';
import { lineAt } from './read-text.js';
import { parseYaml } from './yaml.js';
import { parseSyntax } from './yaml-syntax.js';

/** JSON is YAML too, and that parser knows each value's line and sees a repeated key. `JSON.parse` keeps it strict. */
export function parseJson(text: string, sourceAt: (line: number) => string): Setting | undefined {
  if (text.trim() === '') throw new Unreadable('is empty. Write {} for no settings');
  try {
    JSON.parse(text);
  } catch (error) {
    // The message may quote the text, so only a position is taken from it. Not every message has one.
    const position = / JSON at position (\d+)(?: \(line \d+ column \d+\))?$/.exec((error as Error).message)?.[1];
    const message = 'is not valid JSON, which needs double quotes and allows no comments or trailing commas';
    throw new Unreadable(message, position ? lineAt(text, Number(position)) : lineOfFault(text));
  }
  // In valid JSON a tab is only ever white space, while YAML forbids it in places.
  return parseYaml(text.replaceAll('\t', ' '), sourceAt);
}

function lineOfFault(text: string): number | undefined {
  try {
    return void parseSyntax(text, 'json');
  } catch (error) {
    return (error as Unreadable).line;
  }
}
