// A module that the tests of DI_MISSED_OVERRIDE evaluate more than once.
import { collection, lazy, provide, provideFamily, token } from '@di/core';
import { helpers } from './helper.js';

const client = () => provide(() => ({}));

export const named = provide(() => ({}), { name: 'named' });
export const unnamed = provide(() => ({}));
export const live = provide(() => ({}), { name: 'live', live: true });
export const keyed = provide(() => ({ isReal: true }), { key: 'evaluated/keyed' });
export const settings = token('settings');
export const value = lazy(() => ({}));
export const plugins = collection('plugins');
export const poolOf = provideFamily(() => ({}), { name: 'poolOf' });

export const fromHelper = [client(), client()];
export const fromAnonymousHelper = [helpers[0](provide), helpers[0](provide)];
export const fromLoop = [1, 2].map(client);
export const withOneName = [1, 2].map(() => provide(() => ({}), { name: 'same' }));
export const fromAsyncLoop = [];
while (fromAsyncLoop.length < 2) {
  fromAsyncLoop.push(client());
  await new Promise((done) => setImmediate(done));
}
