// Slots, and the record of which factory read which. Each read is in two lists, so it can be followed both ways.
import { append, attach, detach } from '../base/list.js';
import type { Provider, Read, ScopeState, Slot } from './model.js';
import { endScopeUses, usageChanged } from './usage.js';

export function createSlot(provider: Provider, scope: ScopeState, state: Slot['state'], parent?: Slot): Slot {
  return {
    provider,
    value: undefined,
    bindings: undefined,
    next: undefined,
    scope,
    state,
    inner: undefined,
    alias: undefined,
    parent,
    readyAt: 0,
    reads: undefined,
    readers: undefined,
    usage: undefined,
    runningCalls: 0,
    cleanups: undefined,
    asyncBuild: undefined,
    retirement: undefined,
  };
}

/** Records that the factory of `reader`, if there is one, depends on `slot`. */
export function noteRead(slot: Slot, reader: Slot | undefined, direct = true): void {
  if (reader === undefined) return;
  // A factory often reads one handle several times in a row.
  if (slot.readers?.reader === reader) slot.readers.direct ||= direct;
  else addRead(slot, reader, direct);
}

export function addRead(slot: Slot, reader: Slot, direct: boolean): Read {
  const read: Read = { previous: undefined, next: undefined, slot, reader, direct };
  const isFirst = slot.readers === undefined;
  slot.readers = attach(slot.readers, read);
  reader.reads = append(reader.reads, read);
  if (isFirst && slot.usage !== undefined) usageChanged(slot);
  return read;
}

/** Makes the slot that was read forget its reader, which then no longer keeps it in use. */
export function dropRead(read: Read): void {
  const { slot } = read;
  const wasLast = slot.readers === read && read.next === undefined;
  slot.readers = detach(slot.readers, read);
  if (wasLast && slot.usage !== undefined) usageChanged(slot);
}

/** Takes `slot` out of the graph of reads. Its readers inherit what it read, so they still depend on that. */
export function passReadsToReaders(slot: Slot): void {
  const { reads, scope } = slot;
  if (reads === undefined) return;
  slot.reads = undefined;
  for (let each = slot.readers; each !== undefined; each = each.next) {
    const { reader } = each;
    // A reader in the same closed scope is about to be released too.
    if (reader.scope === scope && scope.phase === 'closed') continue;
    for (const read of reads) if (read.slot !== reader) noteRead(read.slot, reader, false);
  }
  for (const read of reads) dropRead(read);
}

/** Lets go of all that `slot` refers to, because a timer's context or another slot's reads may keep the slot itself. */
export function release(slot: Slot): void {
  const { provider, retirement } = slot;
  if (provider.cachedSlot === slot) provider.cachedSlot = undefined;
  if (slot.state !== 'failed') slot.state = 'gone';
  slot.value = slot.inner = slot.bindings = undefined;
  passReadsToReaders(slot);
  if (slot.usage !== undefined) endScopeUses(slot);
  slot.scope.closeState?.unlisted?.delete(slot);
  if (retirement?.slots.delete(slot)) retirement.onChange?.();
}
