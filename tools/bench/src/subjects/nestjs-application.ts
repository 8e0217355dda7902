import 'reflect-metadata';
import { Controller, Dependencies, type DynamicModule, type FactoryProvider, Get } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { singletonPlans } from '../application/graph.js';
import { handleRequest } from '../application/request.js';
import { type RequestService, requestPlans } from '../application/request-services.js';
import type { Singleton } from '../application/singletons.js';
import { loadUser, USER_HOLDS, type User } from '../application/user.js';

/** A provider that is yet to be tied to the request. */
export interface RequestProvider {
  provide: string;
  inject: string[];
  useFactory(singleton: Singleton, user: User): object;
}

/** The user, by an async factory, and the dozen services. */
export const requestProviders: RequestProvider[] = [
  { provide: 'user', inject: [USER_HOLDS], useFactory: loadUser },
  ...requestPlans.map(({ key, type, holds }) => ({
    provide: key,
    inject: [holds, 'user'],
    useFactory: (singleton: Singleton, user: User) => new type(singleton, user),
  })),
];

function singletonModule(size: number): DynamicModule {
  const providers = singletonPlans(size).map(
    ({ key, type, holds }): FactoryProvider => ({
      provide: key,
      inject: holds,
      useFactory: (...held: Singleton[]) => new type(...held),
    }),
  );
  return { module: class Singletons {}, global: true, providers, exports: providers };
}

function controller(): new (user: User, ...services: RequestService[]) => object {
  class Root {
    readonly services: RequestService[];
    constructor(
      readonly user: User,
      ...services: RequestService[]
    ) {
      this.services = services;
    }
    async get(): Promise<{ total: number }> {
      return { total: await handleRequest(this.user, this.services) };
    }
  }
  // Nest's decorators are legacy ones, which this package is not compiled for.
  Get()(Root.prototype, 'get', Object.getOwnPropertyDescriptor(Root.prototype, 'get') as PropertyDescriptor);
  Dependencies(...requestProviders.map(({ provide }) => provide))(Root);
  Controller()(Root);
  return Root;
}

/** Starts Nest on the Fastify that every subject gets. `perRequest` must provide the `requestProviders`. */
export async function mountNest(
  app: FastifyInstance,
  size: number,
  perRequest: Pick<DynamicModule, 'imports' | 'providers'>,
): Promise<void> {
  const imports = [singletonModule(size), ...(perRequest.imports ?? [])];
  const root = { ...perRequest, module: class App {}, imports, controllers: [controller()] };
  // The adapter's types are those of its own copy of Fastify, which goes unused.
  const nest = await NestFactory.create(root, new FastifyAdapter(app as never), { logger: false, abortOnError: false });
  await nest.init();
}
