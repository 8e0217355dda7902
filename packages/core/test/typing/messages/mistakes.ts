// No line compiles, and type-errors.test.ts reads what the compiler says of each.
import { lazy, provide, provideAsync, provideFamily, token } from '@di/core';

provide(async () => ({}));
provide(async () => ({}), { name: 'db' });
provideFamily(async (tenant: string) => ({ tenant }));
provide(() => () => 1);
provide(() => Date, { name: 'Date' });
token<() => void>('callback');
provideAsync(async () => [1]);
lazy(() => [1]);
