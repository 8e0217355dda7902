import { verify } from '@di/inspect';
import { config } from './config.js';
import { connection } from './db/cursor.js';
import { listener } from './db/listener.js';
import { postgres } from './db/pool.js';
import { downloadSlot } from './http/csv.js';
import { currentUser } from './http/current-user.js';
import { streams } from './http/streams.js';
import { log } from './log.js';
import { messages } from './messages.js';
import { users } from './users.js';

/** Every other provider is reached from these. */
export const services: object[] = [currentUser, users, messages, connection, listener, downloadSlot, streams];

/** Builds every service once in a throwaway container, so that a fault stops the start and not some later request. */
export async function verifyWiring(): Promise<void> {
  await verify(services, {
    share: [config, log, postgres],
    // Nobody is signed in here.
    setup: (container) => container.override(currentUser, { id: '0', name: 'Nobody', messageCount: 0 }),
  });
}
