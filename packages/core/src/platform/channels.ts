import type { Channel } from 'node:diagnostics_channel';
import { nodeProcess } from './process.js';

const EVENTS = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'] as const;

/** The five channels of a tracing channel. */
export type TracingChannels = Record<(typeof EVENTS)[number], Channel>;

/** The tracing channel called `name`, where the runtime has `node:diagnostics_channel`. */
export function tracingChannels(name: string): TracingChannels | undefined {
  try {
    const module = nodeProcess()?.getBuiltinModule?.('node:diagnostics_channel');
    if (!module) return undefined;
    // Not `tracingChannel()`, which some runtimes lack. It only groups the channels that have these names.
    const channels = EVENTS.map((event) => [event, module.channel(`tracing:${name}:${event}`)]);
    return Object.fromEntries(channels);
  } catch {
    // A runtime may have the module only as a stub that throws.
    return undefined;
  }
}

export function hasSubscribers({ start, end, asyncStart, asyncEnd, error }: TracingChannels): boolean {
  return (
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    error.hasSubscribers
  );
}
