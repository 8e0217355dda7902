import { isolateFactories } from '@di/core';

export async function register() {
  // A singleton's factory that calls cookies() now throws. It would have kept its first user for everybody.
  isolateFactories();
  if (process.env.NEXT_RUNTIME === 'nodejs') await import('./services/stop');
}
