import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';

const program = join(import.meta.dirname, 'support/traced-app.cjs');

describe.each(['OpenTelemetry', 'Sentry'])('%s', (tracer) => {
  test.each(['Express 4', 'Express 5', 'Koa', 'Fastify', 'Hono'])('sees %s as without the adapter', async (app) => {
    // No setting of the machine may give a tracer somewhere to send to.
    const { stdout } = await promisify(execFile)(process.execPath, [program, tracer, app], {
      env: {},
      timeout: 50_000,
    });
    const { without, withAdapter } = JSON.parse(stdout);
    expect(without.map(({ status }) => status)).toEqual(['200', '200', '500']);
    for (const { spans } of without) {
      expect(spans).toContainEqual(expect.objectContaining({ route: '/orgs/:org/users/:id' }));
    }
    expect(withAdapter).toEqual(without);
  });
});
