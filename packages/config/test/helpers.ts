import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DiError, resolve } from '@di/core';
import { expect, onTestFinished } from 'vitest';
import { z } from 'zod';
import { type ConfigSource, fromEnv, fromFile, provideConfig } from '../src/index.js';

export const anything = z.looseObject({});

export function tempPath(name: string) {
  const folder = mkdtempSync(join(tmpdir(), 'di-config-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

export function file(name: string, content: string | Buffer, options = {}) {
  const path = tempPath(name);
  writeFileSync(path, content);
  return fromFile(path, options);
}

export function env(variables: Record<string, string>, prefix?: string) {
  return fromEnv({ env: variables, prefix });
}

export function read<Schema extends z.core.$ZodType<object>>(schema: Schema, ...sources: ConfigSource[]) {
  return resolve(provideConfig(schema, { sources }));
}

export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(DiError);
    return error as DiError;
  }
  return expect.unreachable('Nothing was thrown');
}

/** The lines of the DI_CONFIG error, with temporary folders left out. */
export function problems(schema: z.core.$ZodType<object>, ...sources: ConfigSource[]) {
  const error = thrownBy(() => read(schema, ...sources));
  expect(error.code).toBe('DI_CONFIG');
  const message = error.message.replaceAll(join(tmpdir(), 'di-config-'), '<').replace(/<\w{6}[/\\]/g, '');
  return message.split('\n  - ').slice(1);
}
