import { LONGEST_TIMER_MS } from '@di/helpers';

/** Calls `work` with a promise that resolves at the time limit. The timer ends with the work. */
export async function withDeadline<Result>(
  timeoutMs: number,
  work: (expired: Promise<void>) => Promise<Result>,
): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Not AbortSignal.timeout: its timer would let the process exit, with success, while the work hangs.
  const expired = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, Math.min(timeoutMs, LONGEST_TIMER_MS));
  });
  try {
    return await work(expired);
  } finally {
    clearTimeout(timer);
  }
}
