import { service, serviceOf } from '@di/decorators';
import type { Subject } from '../subject.js';
import { applicationBy } from './di-application.js';

/** `@service` with `deps`. A class cannot be async, so the user is a `provideAsync` with `uses`. */
export const diService: Subject = applicationBy({
  define(type, held, options) {
    // A class is one provider, so each gets a subclass.
    class Decorated extends type {}
    service<typeof Decorated>({ ...options, deps: () => held })(Decorated);
    return serviceOf(Decorated);
  },
  userOptions: (uses) => ({ uses }),
});
