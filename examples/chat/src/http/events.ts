import { currentScope } from '@di/core';
import { listener } from '../db/listener.js';
import { log } from '../log.js';
import { type Message, messages } from '../messages.js';

const HEARTBEAT_MS = 15_000;
const RETRY_MS = 1000;

/**
 * Server-sent events for the messages after `lastSeen`, until the request is aborted. Replay and live delivery are the
 * same query, so no message falls between them. It runs only when the client has taken the page before, so a slow
 * client's backlog stays in the database.
 */
export async function* messageEvents(lastSeen: string | undefined): AsyncGenerator<string> {
  const { signal } = currentScope();
  let position: string | undefined;
  while (!signal.aborted) {
    // Read before the query, so that a message which commits during it ends the wait below.
    const { version } = listener;
    let page: Message[] | undefined;
    try {
      position ??= await messages.startFor(lastSeen);
      page = await messages.after(position);
    } catch (error) {
      // The stream stays open, because an EventSource gives up for good when it gets a 500.
      log.warn(`An event stream will try again: ${error}`);
    }
    if (page?.length) {
      position = page.at(-1)?.id;
      // JSON escapes line breaks, so no text can start a field or an event of its own.
      yield page.map((message) => `id: ${message.id}\ndata: ${JSON.stringify(message)}\n\n`).join('');
    } else {
      // This sends the headers at the start, and later serves as a heartbeat.
      yield `retry: ${RETRY_MS}\n\n`;
      await listener.changed(version, signal, page ? HEARTBEAT_MS : RETRY_MS);
    }
  }
}
