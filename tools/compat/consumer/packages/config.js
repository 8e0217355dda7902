import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { inspect } from 'node:util';
import { fromDirectory, fromEnv, fromFile, provideConfig } from '@di/config';
import { z } from 'zod';

const schema = z.object({ db: z.object({ host: z.string(), user: z.string(), poolSize: z.int() }) });

export default {
  'settings merge from YAML, a UTF-16 .env file and the environment'() {
    const folder = mkdtempSync(join(tmpdir(), 'di-config-'));
    const [yaml, env] = ['app.yaml', '.env'].map((name) => join(folder, name));
    writeFileSync(yaml, 'db:\n  host: db.internal\n  poolSize: 1\n');
    writeFileSync(env, '\uFEFFDB__USER=zoë\r\n', 'utf16le');
    process.env.COMPAT_DB__POOL_SIZE = '5';
    const config = provideConfig(schema, { sources: [fromFile(yaml), fromFile(env), fromEnv({ prefix: 'COMPAT_' })] });
    try {
      assert.deepEqual({ ...config.db }, { host: 'db.internal', user: 'zoë', poolSize: 5 });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },

  'a directory gives secrets'() {
    const folder = mkdtempSync(join(tmpdir(), 'di-config-'));
    writeFileSync(join(folder, 'api_key'), 'hunter2\n');
    const config = provideConfig(z.object({ apiKey: z.string() }), { sources: [fromDirectory(folder)] });
    try {
      assert.equal(config.apiKey, 'hunter2');
    } finally {
      rmSync(folder, { recursive: true });
    }
  },

  'an error names the bad key and shows no value'() {
    const config = provideConfig(schema, { sources: [fromEnv({ env: { DB__POOL_SIZE: 'hunter2' } })] });
    assert.throws(
      () => config.db,
      (error) => error.code === 'DI_CONFIG' && /poolSize/.test(error.message) && !inspect(error).includes('hunter2'),
    );
  },
};
