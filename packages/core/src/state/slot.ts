// Slots, and the record of which factory read which. Each read is in two lists, so it can be followed both ways.
import { append, attach, detach } from '../base/list.js';
import type { Provider, Read, ScopeState, Slot } from './model.js';
import { runtime } from './runtime.js';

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
    stamp: 0,
    reads: undefined,
    readers: undefined,
    cleanups: undefined,
    pending: undefined,
    retirement: undefined,
  };
}

/** Records that the factory of `reader`, if there is one, depends on `slot`. */
export function noteRead(slot: Slot, reader: Slot | undefined, direct = true): void {
  if (reader === undefined) return;
  if (slot.readers?.reader === reader) slot.readers.direct ||= direct;
  else addRead(slot, reader, direct);
}

export function addRead(slot: Slot, reader: Slot, direct: boolean): Read {
  const read: Read = { previous: undefined, next: undefined, slot, reader, direct };
  slot.readers = attach(slot.readers, read);
  reader.reads = append(reader.reads, read);
  if (read.next === undefined) slot.provider.definition.tracker?.changed(slot);
  return read;
}

/** Makes the slot that was read forget its reader, which then no longer keeps it from being disposed. */
export function dropRead(read: Read): void {
  const { slot } = read;
  const wasLast = slot.readers === read && read.next === undefined;
  slot.readers = detach(slot.readers, read);
  if (wasLast) slot.provider.definition.tracker?.changed(slot);
}

/** For a slot that nobody keeps track of any more: those that read it now depend on what it read. */
export function handOverReads(slot: Slot): void {
  const { reads, scope } = slot;
  if (reads === undefined) return;
  slot.reads = undefined;
  for (let each = slot.readers; each !== undefined; each = each.next) {
    if (each.reader.scope === scope && scope.phase === 'closed') continue;
    for (const read of reads) if (read.slot !== each.reader) noteRead(read.slot, each.reader, false);
  }
  for (const read of reads) dropRead(read);
}

/** Lets go of all that `slot` refers to. A timer's context or another slot's reads may outlive it. */
export function release(slot: Slot): void {
  const { provider, retirement } = slot;
  if (provider.warm === slot) provider.warm = undefined;
  if (slot.state !== 'failed') slot.state = 'gone';
  slot.value = slot.inner = slot.bindings = undefined;
  handOverReads(slot);
  slot.scope.ending?.aside?.delete(slot);
  if (!retirement?.slots.delete(slot)) return;
  runtime.displaced--;
  retirement.wake?.();
}
