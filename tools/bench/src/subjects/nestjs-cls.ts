import 'reflect-metadata';
import { ClsModule } from 'nestjs-cls';
import type { Subject } from '../subject.js';
import { mountNest, requestProviders } from './nestjs-application.js';

/** The proxy providers of nestjs-cls, in a real Nest application. */
export const nestjsCls: Subject = {
  async applicationRoute(app, size) {
    // The middleware opens the context, and resolves every proxy provider before the controller runs.
    const root = ClsModule.forRoot({ global: true, middleware: { mount: true } });
    const features = requestProviders.map((provider) => ClsModule.forFeatureAsync({ ...provider, global: true }));
    await mountNest(app, size, { imports: [root, ...features] });
  },
};
