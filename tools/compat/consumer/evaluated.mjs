// A module that tests evaluate twice.
import { provide, provideFamily } from '@di/core';

const client = () => provide(() => ({}));

export const named = provide(() => ({}), { name: 'named' });
export const unnamed = provide(() => ({}));
export const keyed = provide(() => ({ isReal: true }), { key: 'keyed module' });
export const poolOf = provideFamily(() => ({}), { name: 'poolOf' });
export const fromHelper = [client(), client()];
export const fromLoop = [];
while (fromLoop.length < 2) {
  fromLoop.push(client());
  await null;
}
