import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { provideAsync } from '@di/core';
import { config } from '../config.js';
import { createApp } from './app.js';

export const server = provideAsync(
  async () => {
    const http: Server = createApp().listen(config.port, config.host);
    // `close` ends only the connections that are idle then. The others would go on taking requests.
    http.on('request', (_req, res) => res.on('close', () => http.listening || http.closeIdleConnections()));
    await once(http, 'listening');
    return {
      port: (http.address() as AddressInfo).port,
      /** Stops listening, and resolves when the running requests have been answered. */
      drain: () => once(http.close(), 'close'),
      cut: () => http.close().closeAllConnections(),
    };
  },
  { name: 'server', refresh: false, dispose: (it) => it.cut() },
);
