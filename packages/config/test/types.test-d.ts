import { override } from '@di/testing';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { fromDirectory, fromEnv, fromFile, provideConfig } from '../src/index.js';

const config = provideConfig(
  z.object({
    port: z.number().default(1),
    level: z.enum(['info', 'debug']).optional(),
    url: z.string().transform((url) => new URL(url)),
    db: z.object({ hosts: z.array(z.object({ name: z.string() })), range: z.tuple([z.int(), z.string()]) }),
    limits: z.record(z.string(), z.int()),
    id: z.string().brand('id'),
  }),
  { sources: [fromFile(new URL('file:///app.yml'), { optional: true }), fromEnv({ env: process.env })] },
);

// The handle has the schema's output type.
expectTypeOf(config.port).toEqualTypeOf<number>();
expectTypeOf(config.level).toEqualTypeOf<'info' | 'debug' | undefined>();
expectTypeOf(config.url).toEqualTypeOf<URL>();
expectTypeOf(config.id).toEqualTypeOf<string & z.$brand<'id'>>();
expectTypeOf(config.db.hosts).toEqualTypeOf<readonly { readonly name: string }[]>();
expectTypeOf(config.db.range).toEqualTypeOf<readonly [number, string]>();
expectTypeOf(provideConfig(mini.object({ a: mini.number() }))).toEqualTypeOf<{ readonly a: number }>();

const store = provideConfig(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('disk'), path: z.string() }),
    z.object({ kind: z.literal('none') }),
  ]),
);
if (store.kind === 'disk') expectTypeOf(store.path).toEqualTypeOf<string>();

override(config, { ...config, port: 2 });
// @ts-expect-error An override has the settings' types.
override(config, { ...config, port: '2' });
// @ts-expect-error No such key.
config.prot;
// @ts-expect-error Read-only.
config.port = 2;
// @ts-expect-error Read-only at every depth.
config.limits.free = 2;
// @ts-expect-error The settings are an object.
provideConfig(z.string());
// @ts-expect-error A shape is no schema.
provideConfig({ port: z.number() });
// @ts-expect-error A plain object is no source.
provideConfig(z.object({}), { sources: [{ port: 1 }] });
// @ts-expect-error Variables are text.
fromEnv({ env: { PORT: 1 } });
fromEnv({ names: { DATABASE_URL: 'db.url' }, fileSuffix: '_FILE', expand: true });
fromDirectory('/run/secrets', { optional: true, names: { token: 'api.token' } });
// @ts-expect-error No such format.
fromFile('app.toml', { format: 'toml' });
// @ts-expect-error A secret is taken as it is.
fromDirectory('/run/secrets', { expand: true });
