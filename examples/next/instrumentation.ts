import { isolateFactories } from '@di/core';
import { installRequestScope } from '@di/http/next';

export async function register() {
  // A singleton's factory that calls cookies() now throws. It would have kept its first user for everybody.
  isolateFactories();
  // Before the first request, so that the adapter sees how that one ends too.
  installRequestScope();
  if (process.env.NEXT_RUNTIME === 'nodejs') await import('./services/stop');
}
