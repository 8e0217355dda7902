import { DiError } from '@di/core';

/** An error, and the provider or step that met it. */
export interface Fault {
  where: string;
  error: unknown;
  /** For a failed disposal: the providers whose disposers threw this error. */
  sources?: string[];
}

const MOST_NAMES = 8;

const HINTS: Record<string, string> = {
  DI_NOT_SUPPLIED: 'To supply a token here, call supply() in the option `scopes`, or in `setup` for a singleton.',
  DI_NOT_READY:
    'If the program calls resolveAsync() on an async provider at start-up, await it in the option `setup` too.',
  DI_NO_SCOPE: "If one scope always opens inside another, set the option `within`, such as { thread: 'request' }.",
};

/** Whether `error` is, or was caused by, a test's refusal of a live service. That is no fault in the wiring. */
export function isRefusalOfLive(error: unknown): boolean {
  const causes = new Set([error]);
  for (const each of causes) {
    if (each instanceof DiError && each.code === 'DI_LIVE') return true;
    causes.add((each as Error | undefined)?.cause);
  }
  return false;
}

/** One error for all faults. A cause that broke several providers stands once, with their names. */
export function failure(faults: Fault[]): DiError {
  const causes = new Map<string, Fault[]>();
  // The shortest path is that of the provider at fault, so its error speaks for its dependents'.
  for (const fault of faults.toSorted((a, b) => pathOf(a.error).length - pathOf(b.error).length)) {
    const cause = causeOf(fault.error);
    if (!causes.get(cause)?.push(fault)) causes.set(cause, [fault]);
  }
  const groups = [...causes.values()];
  const errors = groups.map(([first]) => first?.error);
  const lines = groups.map((group, index) => {
    const where = listOf(group.map((fault) => fault.where));
    const sources = listOf(group.flatMap((fault) => fault.sources ?? []));
    return `- ${where}: ${textOf(errors[index]).replaceAll('\n', '\n  ')}${sources && ` (from ${sources})`}`;
  });
  const hints = new Set(errors.flatMap((error) => (error instanceof DiError && HINTS[error.code]) || []));
  const title = `verify() found ${errors.length} ${errors.length === 1 ? 'fault' : 'faults'}:`;
  return new DiError('DI_VERIFY', [title, ...lines, ...hints].join('\n'), { errors });
}

function pathOf(error: unknown): readonly string[] {
  return error instanceof DiError ? error.path : [];
}

/** The same for errors that differ only in the provider from which their cause was reached. */
function causeOf(error: unknown): string {
  const path = pathOf(error);
  if (path.length === 0) return textOf(error);
  const { code } = error as DiError;
  if (code === 'DI_CYCLE') return `${code} ${path.slice(path.indexOf(path.at(-1) as string) + 1).sort()}`;
  // These two are the fault of the factory that asked.
  return `${code} ${path.slice(code === 'DI_NO_SCOPE' || code === 'DI_NOT_READY' ? -2 : -1)}`;
}

/** The providers that a `DI_DISPOSE` blames for one of its `errors`. Only its message names them. */
export function sourcesOf(error: unknown, { message }: DiError): string[] {
  const text = `${error instanceof Error ? `: ${error.message}` : ''}\n- `;
  return [...message.matchAll(/\n- (".*?")(?=: |\n|$)/g)]
    .filter((line) => `${message}\n- `.startsWith(text, line.index + line[0].length))
    .map((line) => line[1] as string);
}

function listOf(all: string[]): string {
  const names = [...new Set(all)];
  const rest = names.splice(MOST_NAMES);
  return names.join(', ') + (rest.length > 0 ? ` and ${rest.length} more` : '');
}

function textOf(error: unknown): string {
  if (Object(error) !== error) return String(error);
  const { message, code, name } = error as Record<string, unknown>;
  // A refused connection is an AggregateError with a code and an empty message.
  const text = [message, code, name].find((each) => typeof each === 'string' && each !== '');
  return error instanceof DiError ? `[${code}] ${text}` : String(text ?? 'an object was thrown');
}
