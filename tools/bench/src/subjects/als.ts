import { AsyncLocalStorage } from 'node:async_hooks';
import { type Controller, Settings, wire } from '../services.js';
import type { Subject } from '../subject.js';

/** The least that an ambient scope can cost: hand wiring, found through `AsyncLocalStorage`. */
export const als: Subject = {
  route(app) {
    const storage = new AsyncLocalStorage<Controller>();
    const settings = new Settings();
    app.addHook('onRequest', (_request, _reply, done) => storage.run(wire(settings), done));
    app.get('/', () => ({ total: (storage.getStore() as Controller).handle(0) }));
  },
};
