// Where in its module a provider was defined. Two evaluations of a module give their providers the same places, and
// within one evaluation no two providers have the same.

/** Enough to reach, from a definition, the test that imported its module. */
const MOST_FRAMES = 60;

/** For the current turn: how many providers each whole stack has defined. Those with the same one come from a loop. */
let counts: Map<string, number> | undefined;

/** The place of the provider that is being defined. There is none unless a module's top level is on the stack. */
export function placeOfDefinition(name: string | undefined): string | undefined {
  const frames = callSites();
  const top = frames.findIndex(isTopLevel);
  if (top < 0) return undefined;
  // A query tells Node or Vite to evaluate a module again.
  const positions = frames.map(
    (frame) => `${frame.getFileName()?.replace(/\?.*/, '')}:${frame.getLineNumber()}:${frame.getColumnNumber()}`,
  );
  if (counts === undefined) {
    counts = new Map();
    // Not queueMicrotask, which fake timers may replace.
    Promise.resolve().then(() => (counts = undefined));
  }
  const stack = positions.join();
  const count = counts.get(stack) ?? 0;
  counts.set(stack, count + 1);
  return `${name} ${positions.slice(0, top + 1).join()} ${count}`;
}

/** Node, Vitest and Jest all run a module as a function with no name of its own, which begins on the first line. */
function isTopLevel(frame: NodeJS.CallSite): boolean {
  const name = frame.getFunctionName();
  return frame.getEnclosingLineNumber?.() === 1 && (!name || name === 'Object.<anonymous>');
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
