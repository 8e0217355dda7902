import type { $ZodType } from 'zod/v4/core';
import { configError, type Problem, Unreadable } from './problems.js';
import { toInput } from './schema/input.js';
import { locate } from './schema/locate.js';
import { validate } from './schema/validate.js';
import { type ConfigSource, type Naming, readerOf } from './sources/source.js';
import { createSubstitute } from './sources/substitute.js';
import { applyVariables, substituteAll } from './sources/variables.js';
import { branch, merge } from './tree.js';

/** Reads and merges the sources, and gives the schema's output or throws every problem in one error. */
export function load(name: string, schema: $ZodType, sources: readonly ConfigSource[]): unknown {
  const readers = sources.map(readerOf);
  const root = branch('object', readers.map(({ label }) => label).join(', ') || 'no sources');
  const problems: Problem[] = [];
  let isComplete = true;

  /** Lists what stops `work`, and tells whether it got to its end. */
  function attempt(source: string, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      problems.push({ source: error.line ? `${source}:${error.line}` : source, message: error.message });
      isComplete = false;
      return false;
    }
  }

  for (const { label, naming, outer, read } of readers) {
    attempt(label, () => {
      const content = read();
      if (!content) return;
      const substitute = outer && createSubstitute('variables' in content ? content.variables : [], outer());
      const target = { root, schema, problems, attempt, substitute };
      if ('variables' in content) applyVariables(target, content, naming as Naming);
      else merge(root, substituteAll(target, content, [schema]));
    });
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
