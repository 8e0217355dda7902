// Where in its module a provider was defined. Two evaluations of a module give their providers the same places, and
// within one evaluation no two providers have the same.
import { currentCaller } from '../../state/context.js';
import type { ScopeState } from '../../state/model.js';
import { featureState } from '../../state/runtime.js';
import { containerOverridesOf } from '../overrides/container-overrides.js';

/** Enough to reach, from a definition, the test that imported its module. */
const MOST_FRAMES = 60;

/** What tells one evaluation of a module from the next. V8 gives them no identity. */
interface Evaluation {
  /** With its query, by which Node or Vite is told to evaluate a module again. */
  file: string | null;
  /** The calls that led to the module. Node forgets them after a top-level await, and then this is empty. */
  importers: string;
  /** How many overrides the container had. A loop that defines providers sets none on its way. */
  overrides: number;
}

/** The latest provider that a line has defined, and how many it defined before that in the same evaluation. */
interface Visit extends Evaluation {
  count: number;
}

/** The place of the provider that is being defined. There is none unless a module's top level is on the stack. */
export function placeOfDefinition(name: string | undefined): string | undefined {
  const frames = callSites();
  const top = frames.findIndex(isTopLevel);
  if (top < 0) return undefined;
  const { root } = currentCaller().scope.container;
  const path = `${name} ${positionsOf(frames.slice(0, top + 1))}`;
  const visit: Visit = {
    file: (frames[top] as NodeJS.CallSite).getFileName(),
    importers: positionsOf(frames.slice(top + 1)),
    overrides: containerOverridesOf(root)?.substitutes.size ?? 0,
    count: 0,
  };
  const visits = visitsIn(root);
  const previous = visits.get(path);
  if (previous && isSameEvaluation(previous, visit)) visit.count = previous.count + 1;
  visits.set(path, visit);
  return `${path} ${visit.count}`;
}

/** By container, since a `beforeEach` that imports a module does so by the same calls in every test. */
function visitsIn(root: ScopeState): Map<string, Visit> {
  const byRoot = featureState('definition visits', () => new WeakMap<ScopeState, Map<string, Visit>>());
  const visits = byRoot.get(root) ?? new Map();
  byRoot.set(root, visits);
  return visits;
}

function isSameEvaluation(earlier: Evaluation, later: Evaluation): boolean {
  if (earlier.file !== later.file || earlier.overrides !== later.overrides) return false;
  return later.importers === '' || later.importers === earlier.importers;
}

/** Without Node's own frames, which vary with what else the event loop has to do. */
function positionsOf(frames: NodeJS.CallSite[]): string {
  return frames
    .map((frame) => `${frame.getFileName()?.replace(/\?.*/, '')}:${frame.getLineNumber()}:${frame.getColumnNumber()}`)
    .filter((position) => !position.startsWith('node:'))
    .join();
}

/**
 * Node, Vitest and Jest all run a module as a function with no name that begins where the file does. For Vitest's, which
 * begins before that, V8 gives no column. Jest may wrap the file in a function that has the name Node shows for a module.
 */
function isTopLevel(frame: NodeJS.CallSite): boolean {
  if (frame.getEnclosingLineNumber?.() !== 1) return false;
  const name = frame.getFunctionName();
  return name ? name === 'Object.<anonymous>' : (frame.getEnclosingColumnNumber() ?? 1) <= 1;
}

/** The stack as V8 has it, before any source map. Another engine gives none. */
function callSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  // With --frozen-intrinsics neither can be set.
  if (!Reflect.set(Error, 'prepareStackTrace', (_: unknown, frames: unknown) => frames)) return [];
  try {
    Error.stackTraceLimit = MOST_FRAMES;
    Error.captureStackTrace?.(holder, placeOfDefinition);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}
