import type { $ZodType } from 'zod/v4/core';
import { configError, type Problem, Unreadable } from './problems.js';
import { toInput } from './schema/input.js';
import { locate } from './schema/locate.js';
import { validate } from './schema/validate.js';
import { type ConfigSource, readerOf } from './sources/source.js';
import { applyVariables } from './sources/variables.js';
import { branch, merge } from './tree.js';

/** Reads and merges the sources, and gives the schema's output or throws every problem in one error. */
export function load(name: string, schema: $ZodType, sources: readonly ConfigSource[]): unknown {
  const readers = sources.map(readerOf);
  const root = branch('object', readers.map(({ label }) => label).join(', ') || 'no sources');
  const problems: Problem[] = [];
  let isComplete = true;

  for (const { label, read } of readers) {
    try {
      const content = read();
      if (content && 'variables' in content) problems.push(...applyVariables(root, schema, content));
      else if (content) merge(root, content);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      problems.push({ source: error.line ? `${label}:${error.line}` : label, message: error.message });
      isComplete = false;
    }
  }

  const { output, faults } = validate(schema, toInput(root, schema));
  for (const fault of faults) {
    const problem = locate(fault, root, schema, readers);
    // A key that nothing sets may well be in the file that could not be read.
    if (isComplete || problem.source) problems.push(problem);
  }
  if (problems.length > 0) throw configError(name, problems);
  return output;
}
