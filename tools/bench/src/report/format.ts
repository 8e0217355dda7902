import type { Unit } from '../row.js';

const scales: Record<Unit, string[]> = {
  ns: ['ns', 'µs', 'ms', 's'],
  bytes: ['B', 'KB', 'MB'],
  'requests/s': ['requests/s'],
};

/** A number with three significant digits at most. */
export function rounded(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** The range of the rounds, in brackets, or nothing for a single round. */
export function spread(rounds: number[]): string {
  return rounds.length > 1 ? ` (${rounded(Math.min(...rounds))}–${rounded(Math.max(...rounds))})` : '';
}

/** A value in the unit that suits its size, then the range of its rounds in that same unit. */
export function figure(value: number, unit: Unit, rounds: number[] = []): string {
  const names = scales[unit];
  let step = 0;
  while (step < names.length - 1 && Math.abs(value) >= 1000 ** (step + 1)) step++;
  const scaled = (each: number): number => each / 1000 ** step;
  return `${rounded(scaled(value))} ${names[step]}${spread(rounds.map(scaled))}`;
}
