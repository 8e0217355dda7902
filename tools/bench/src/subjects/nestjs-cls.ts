import 'reflect-metadata';
import type { DynamicModule, INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClsModule, ClsService } from 'nestjs-cls';
import { Controller, Repository, Service, Settings } from '../services.js';
import type { Subject } from '../subject.js';

function start(features: DynamicModule[]): Promise<INestApplicationContext> {
  const root = { module: class App {}, imports: [ClsModule.forRoot({ global: true }), ...features] };
  return NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
}

/** A factory proxy provider, which is quicker to resolve than a class one. */
function link<Dependency>(type: new (dependency: Dependency) => object, needs: new (...args: never) => Dependency) {
  const useFactory = (dependency: Dependency): object => new type(dependency);
  return ClsModule.forFeatureAsync({ provide: type, inject: [needs], useFactory, global: true });
}

/** The proxy providers of nestjs-cls, in a real Nest application. */
export const nestjsCls: Subject = {
  async requestCall() {
    const app = await start([ClsModule.forFeatureAsync({ provide: Settings, useFactory: () => new Settings() })]);
    const cls = app.get(ClsService);
    const settings = app.get(Settings);
    return {
      step: (n) => settings.add(n),
      around: (body) =>
        cls.run(async () => {
          await cls.proxy.resolve([Settings]);
          return body();
        }),
    };
  },
  async scopeAsync() {
    const app = await start([
      { module: class Shared {}, global: true, providers: [Settings], exports: [Settings] },
      link(Repository, Settings),
      link(Service, Repository),
      link(Controller, Service),
    ]);
    const cls = app.get(ClsService);
    const controller = app.get(Controller);
    return {
      step: (n) =>
        cls.run(async () => {
          await cls.proxy.resolve([Controller]);
          return await controller.handle(n);
        }),
    };
  },
  async applicationRoute(app, size) {
    const { mountNest, requestProviders } = await import('./nestjs-application.js');
    // The middleware opens the context, and resolves every proxy provider before the controller runs.
    const root = ClsModule.forRoot({ global: true, middleware: { mount: true } });
    const features = requestProviders.map((provider) => ClsModule.forFeatureAsync({ ...provider, global: true }));
    await mountNest(app, size, { imports: [root, ...features] });
  },
};
