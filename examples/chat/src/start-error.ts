/** A failure to start that the operator can mend, so it is shown with no stack. */
export class StartError extends Error {}

/** Gives a rejection handler that says what could not be done, and why. */
export function cannot(action: string): (cause: NodeJS.ErrnoException) => never {
  return (cause) => {
    const advice = cause.syscall === 'listen' ? '. Set PORT to a free port.' : '';
    // A connection that is refused at several addresses has a code and no message.
    throw new StartError(`Cannot ${action}: ${cause.message || cause.code}${advice}`, { cause });
  };
}
