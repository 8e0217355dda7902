// Makes a linter's rule of a check. The file is parsed by oxc like those that it imports, so any parser serves the linter.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Report, Rule, RuleContext } from './linter.js';
import type { Check, Finding } from './rules/check.js';
import { Project } from './source/project.js';
import { openSession } from './values/session.js';
import type { Env } from './values/value.js';

const project = new Project();
/** The file that is being linted. Its rules share what they find out, until one of them comes round again. */
let current: { filename: string; text: string; done: Set<Check>; env: Env | undefined } | undefined;

export function ruleFrom(check: Check): Rule {
  const { description, messages } = check;
  return {
    meta: { type: 'problem', docs: { description }, messages, hasSuggestions: true, schema: [] },
    create(context: RuleContext) {
      const { filename, sourceCode } = context;
      if (current?.filename !== filename || current.text !== sourceCode.text || current.done.has(check)) {
        current = { filename, text: sourceCode.text, done: new Set(), env: unlessTooDeep(() => open(context)) };
      }
      const { env, done } = current;
      done.add(check);
      for (const finding of (env && unlessTooDeep(() => [...check.find(env)])) ?? []) {
        context.report(reportOf(finding, context));
      }
      project.endFile();
      // With no listener, oxlint need not build a tree of its own.
      return {};
    },
  };
}

function open({ filename, sourceCode }: RuleContext): Env | undefined {
  const path = realPathOf(filename);
  project.startFile(path);
  const module = project.files.withText(path, sourceCode.text);
  return module && openSession(project, module);
}

/** Imports resolve to real paths, and one that leads back to this file must find it. */
function realPathOf(filename: string): string {
  try {
    return realpathSync.native(filename);
  } catch {
    return resolve(filename);
  }
}

/** Generated code can nest deeper than the stack allows. */
function unlessTooDeep<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function reportOf({ node, messageId, data, suggestions = [] }: Finding, { sourceCode }: RuleContext): Report {
  return {
    loc: { start: sourceCode.getLocFromIndex(node.start), end: sourceCode.getLocFromIndex(node.end) },
    messageId,
    data,
    suggest: suggestions.flatMap(({ messageId, data = {}, edits }) =>
      edits
        ? [{ messageId, data, fix: () => edits.map(({ start, end, text }) => ({ range: [start, end], text })) }]
        : [],
    ),
  };
}
