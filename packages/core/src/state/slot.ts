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
    retainCount: 0,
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
  const { reads } = slot;
  if (reads === undefined) return;
  for (let each = slot.readers; each !== undefined; each = each.next) {
    for (const read of reads) if (read.slot !== each.reader) noteRead(read.slot, each.reader, false);
  }
  dropReadsOf(slot);
}

function dropReadsOf(slot: Slot): void {
  const { reads } = slot;
  slot.reads = undefined;
  if (reads !== undefined) for (const read of reads) dropRead(read);
}

/** Lets go of the instance, because a timer's context or another slot's reads may keep the slot itself alive. */
export function dropInstance(slot: Slot): void {
  const { provider, retirement } = slot;
  if (provider.cachedSlot === slot) provider.cachedSlot = undefined;
  if (slot.state !== 'failed') slot.state = 'gone';
  slot.value = slot.inner = slot.bindings = undefined;
  if (slot.usage !== undefined) endScopeUses(slot);
  if (retirement?.slots.delete(slot)) retirement.onChange?.();
}

/** Ends the life of a slot: drops its instance, and takes it out of the graph of reads and out of its scope. */
export function release(slot: Slot): void {
  dropInstance(slot);
  passReadsToReaders(slot);
  slot.scope.closeState?.unlisted?.delete(slot);
}

/**
 * `release` for a group, whose members `isInGroup` recognises. Only readers outside the group inherit reads. Released
 * one by one, the members would hand their reads on to each other, which is quadratic.
 */
export function releaseTogether(slots: Slot[], isInGroup: (slot: Slot) => boolean): void {
  for (const slot of slots) {
    if (slot.reads === undefined) continue;
    for (let each = slot.readers; each !== undefined; each = each.next) {
      if (!isInGroup(each.reader)) inheritReads(each.reader, slot, isInGroup);
    }
  }
  for (const slot of slots) {
    dropReadsOf(slot);
    release(slot);
  }
}

/** Makes `reader` depend on all that `start` read, also by way of other slots of the group. */
function inheritReads(reader: Slot, start: Slot, isInGroup: (slot: Slot) => boolean): void {
  const reached = new Set([start]);
  for (const slot of reached) {
    if (isInGroup(slot)) for (const read of slot.reads ?? []) reached.add(read.slot);
  }
  for (const slot of reached) if (slot !== start && slot !== reader) noteRead(slot, reader, false);
}
