/** The middle value, or the mean of the middle two. */
export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/**
 * The median of the ratios of figures from the same turn. A change in the machine's speed between two turns cancels out
 * of each ratio, where it would not cancel out of the ratio of two medians.
 */
export function medianRatio(figures: number[], others: number[]): number {
  return median(figures.map((figure, turn) => figure / (others[turn] ?? Number.NaN)));
}
