import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { provideAsync } from '@di/core';
import { drain } from '@di/http/node';
import { config } from '../config.js';
import { createApp } from './app.js';

export const server = provideAsync(
  async () => {
    const http: Server = createApp().listen(config.port, config.host);
    await once(http, 'listening');
    return {
      port: (http.address() as AddressInfo).port,
      drain: () => drain(http, { timeoutMs: config.drainMs }),
      cut: () => http.close().closeAllConnections(),
    };
  },
  { name: 'server', refresh: false, dispose: (it) => it.cut() },
);
