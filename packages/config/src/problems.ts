import { DiError } from '@di/core';

/** One fault in the settings. No part of it may hold a value. */
export interface Problem {
  /** Such as `db.poolSize`. Absent for a fault of a whole source, or of the settings as a whole. */
  readonly key?: string;
  /** A variable, or a file and line. Absent for a key that nothing sets. */
  readonly source?: string;
  readonly message: string;
}

/** Stops the reading of a file or of a variable's JSON. It becomes a `Problem`, and never reaches the user itself. */
export class Unreadable extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

export function configError(name: string, problems: readonly Problem[]): DiError {
  const lines = problems.map(({ key, source, message }) => {
    const subject = key && source ? `${key} (${source})` : (key ?? source ?? 'settings');
    return `\n  - ${subject}: ${message}`;
  });
  const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
  return new DiError('DI_CONFIG', `"${name}" has ${count}:${lines.join('')}`, { path: [name], errors: problems });
}
