import { Scope } from '@nestjs/common';
import type { Subject } from '../subject.js';
import { mountNest, requestProviders } from './nestjs-application.js';

/** Nest's own request scope, which spreads to the controller: that too is built for each request. */
export const nestjs: Subject = {
  applicationRoute: (app, size) =>
    mountNest(app, size, { providers: requestProviders.map((provider) => ({ ...provider, scope: Scope.REQUEST })) }),
};
