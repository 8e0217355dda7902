import { type INestApplication, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { onTestFinished } from 'vitest';

const QUIET = { logger: false, abortOnError: false } as const;

export function moduleOf(metadata: ModuleMetadata) {
  @Module(metadata)
  class TestModule {}
  return TestModule;
}

/** Starts a Nest application with no server. */
export function boot(metadata: ModuleMetadata) {
  return NestFactory.createApplicationContext(moduleOf(metadata), QUIET);
}

/** Starts a Nest application on loopback. `get(name)` requests `/` with that name in the header `x-name`. */
export async function serve(metadata: ModuleMetadata, prepare?: (app: INestApplication) => void) {
  const app = await NestFactory.create(moduleOf(metadata), { ...QUIET, forceCloseConnections: true });
  prepare?.(app);
  await app.listen(0, '127.0.0.1');
  onTestFinished(() => app.close());
  const url = await app.getUrl();
  const get = async (name: string) => (await fetch(url, { headers: { 'x-name': name } })).json();
  return { app, get };
}

export interface NamedRequest {
  headers: { 'x-name': string };
}
