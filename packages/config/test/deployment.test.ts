// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is the syntax under test
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fromDirectory, fromEnv, fromFile } from '../src/index.js';
import { anything, file, problems, read, tempPath, thrownBy } from './helpers.js';

const db = z.object({ url: z.string(), poolSize: z.int().default(1) });

function folder(files: Record<string, string | Buffer>) {
  const path = tempPath('secrets');
  mkdirSync(path);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}

const secret = (content: string | Buffer) => join(folder({ secret: content }), 'secret');

afterEach(() => vi.unstubAllEnvs());

describe('names', () => {
  const schema = z.strictObject({ db });
  const names = { DATABASE_URL: 'db.url', POOL: 'db.poolSize' };

  test('give a variable its key and type, whatever the prefix', () => {
    const sources = [
      fromEnv({ names, env: { DATABASE_URL: 'x', POOL: '5' } }),
      fromEnv({ names, prefix: 'APP', env: { DATABASE_URL: 'x', APP_DB__POOL_SIZE: '5' } }),
      file('.env', 'DATABASE_URL=x\nPOOL=5', { names }),
      fromEnv({ names, env: { DATABASE_URL: 'x', DB: '{ "url": "y", "poolSize": 5 }' } }),
    ];
    for (const source of sources) expect(read(schema, source)).toEqual({ db: { url: 'x', poolSize: 5 } });
  });

  test('stand in errors', () => {
    expect(problems(schema, fromEnv({ names, env: { POOL: 'x' } }))).toEqual([
      'db.url: is missing. Set DATABASE_URL in the environment',
      'db.poolSize (environment variable POOL): must be a number',
    ]);
    expect(problems(schema, fromEnv({ names, env: { DATABASE_URL: 'x', DB__URL: 'y' } }))[0]).toContain('same key');
  });
});

describe('fromDirectory', () => {
  test('reads a Kubernetes mount through its links, dot-files included', () => {
    const path = folder({});
    mkdirSync(join(path, '..2030_01_31'));
    symlinkSync('..2030_01_31', join(path, '..data'));
    for (const [name, text] of Object.entries({ db__url: 'x\n', 'db__pool-size': '5', '.token': 't' })) {
      writeFileSync(join(path, '..data', name), text);
      symlinkSync(join('..data', name), join(path, name));
    }
    expect(read(z.strictObject({ db, '.token': z.string() }), fromDirectory(path))).toEqual({
      db: { url: 'x', poolSize: 5 },
      '.token': 't',
    });
    expect(read(z.object({ a: z.string() }), fromDirectory(path, { names: { '.token': 'a' } }))).toEqual({ a: 't' });
  });

  test.each([
    ['x\n\n', 'x\n'],
    ['x\r\n', 'x'],
    [' x\r\ny #${z} ', ' x\r\ny #${z} '],
    ['\uFEFFx', 'x'],
    [Buffer.from('\uFEFFzoë\r\n', 'utf16le'), 'zoë'],
  ])('takes %j less one final newline', (content, a) => {
    expect(read(anything, fromDirectory(folder({ a: content })))).toEqual({ a });
  });

  test('opens only the files that the schema uses', () => {
    const path = folder({ a: 'x', keystore: Buffer.from([0xc3, 0x28]), empty: '\n' });
    symlinkSync('gone', join(path, 'broken'));
    expect(read(z.object({ a: z.string() }), fromDirectory(path))).toEqual({ a: 'x' });
    expect(problems(anything, fromDirectory(path))).toEqual([
      expect.stringMatching(/broken: does not exist$/),
      expect.stringContaining('keystore:1: is not UTF-8'),
    ]);
    expect(problems(z.object({ empty: z.string() }), fromDirectory(path))[0]).toMatch(/empty is empty$/);
  });

  test('optional forgives only a directory that is absent', () => {
    expect(read(anything, fromDirectory(tempPath('none'), { optional: true }))).toEqual({});
    expect(problems(anything, fromDirectory(tempPath('none')))[0]).toContain('none: does not exist');
    expect(problems(anything, fromDirectory(secret('x'), { optional: true }))[0]).toContain('is not a directory');
  });
});

describe('fileSuffix', () => {
  const fileSuffix = '_FILE';
  const env = (variables, options = {}) => fromEnv({ env: variables, fileSuffix, ...options });

  test('reads the file that a variable names', () => {
    const sources = [
      env({ DB__URL_FILE: secret('x\n'), DB__URL: '' }),
      env({ DB_FILE: secret('{ "url": "x" }') }),
      env({ DATABASE_URL_FILE: secret('x') }, { prefix: 'APP', names: { DATABASE_URL: 'db.url' } }),
      file('.env', `DB__URL_FILE=${secret('x')}`, { fileSuffix }),
    ];
    for (const source of sources) expect(read(z.strictObject({ db }), source).db.url).toBe('x');
  });

  test("leaves alone a key that ends in File, and other programs' variables", () => {
    const schema = z.object({ log: z.string().optional(), logFile: z.string() });
    expect(read(schema, env({ LOG_FILE: 'app.log', SSL_CERT_FILE: 'absent' }))).toEqual({ logFile: 'app.log' });
  });

  test('refuses a file that is absent without showing its name, and one that rivals a value', () => {
    expect(problems(z.object({ db }), env({ DB__URL_FILE: '/hunter2' }))).toEqual([
      'the file that environment variable DB__URL_FILE names: does not exist',
    ]);
    expect(problems(z.object({ db }), env({ DB__URL_FILE: secret('x'), DB__URL: 'y' }))[0]).toContain('same key');
  });
});

describe('expand', () => {
  const expand = true;
  const schema = z.object({ a: z.string() });

  test.each([
    ['A=${B}/${B}\nB="<${OUTER}>"', '<out>/<out>'],
    ['OUTER=in\nA=${OUTER}', 'in'],
    ['A=x${B}\nB=', 'x'],
    ["A='${B}'", '${B}'],
    ['A=$${B} $B $$', '${B} $B $$'],
    ['A=${RAW}', '${OUTER}$&'],
    ['A=x\nUNUSED=${UNSET}', 'x'],
  ])('reads %j', (text, a) => {
    vi.stubEnv('OUTER', 'out');
    vi.stubEnv('RAW', '${OUTER}$&');
    expect(read(schema, file('.env', text, { expand }))).toEqual({ a });
  });

  const chain = (length, copies) =>
    `A=\${K0}\n${Array.from({ length }, (_, n) => `K${n}=${`\${K${n + 1}}`.repeat(copies)}`).join('\n')}\nK${length}=x`;

  test.each([
    ['A=hunter2${UNSET}', 'refers to ${UNSET}, which is not set'],
    ['A=${toString}', 'refers to ${toString}, which is not set'],
    ['A=${B}\nB=${A}', 'has a cycle of references: A → B → A'],
    ['A=${B:-hunter2}', 'has a ${ that does not start a ${NAME}. Write $${ for a literal ${'],
    [chain(20, 9), 'has references that add more than 1 MiB'],
    [chain(5000, 1), 'has references more than 32 levels deep'],
  ])('refuses a bad reference (%#)', (text, message) => {
    expect(problems(schema, file('.env', text, { expand }))).toEqual([`A in .env:1: ${message}`]);
  });

  test("works in the environment, where other programs' variables are left alone", () => {
    const env = { A: '${B}', B: 'x', PS1: '${debian_chroot:+x}' };
    expect(read(schema, fromEnv({ env, expand }))).toEqual({ a: 'x' });
    expect(read(schema, fromEnv({ env }))).toEqual({ a: '${B}' });
  });

  test.each(['a.json', 'a.yml'])('gives text for the schema to type in %s, and adds no keys', (name) => {
    vi.stubEnv('URL', 'x", "poolSize": 9');
    vi.stubEnv('POOL', '5');
    const source = file(name, '{ "db": { "url": "${URL}", "poolSize": "${POOL}" } }', { expand });
    expect(read(z.object({ db }), source)).toEqual({ db: { url: 'x", "poolSize": 9', poolSize: 5 } });
    vi.stubEnv('POOL', '');
    expect(read(z.object({ db }), source).db.poolSize).toBe(1);
    vi.stubEnv('URL', undefined);
    expect(problems(z.object({ db }), source)).toEqual([`${name}:1: refers to \${URL}, which is not set`]);
  });
});

test.each([
  ['.env-production', 'env', 'A=1'],
  ['settings', 'json', '{ "a": 1 }'],
  ['a.json', 'yaml', 'a: 1'],
])('format reads %s as %s', (name, format, text) => {
  expect(read(z.object({ a: z.int() }), file(name, text, { format }))).toEqual({ a: 1 });
});

test.each([
  [() => read(z.object({ db }), fromEnv({ names: { URL: 'db.ulr' }, env: {} })), 'maps URL to "db.ulr"'],
  [() => fromEnv({ names: new Map() }), '"names"'],
  [() => fromEnv({ fileSuffix: '' }), '"fileSuffix"'],
  [() => fromFile('a.json', { names: {} }), 'for .env files'],
  [() => fromFile('a', { format: 'toml' }), '"format"'],
  [() => fromFile('.env-production'), 'Pass { format'],
  [() => fromDirectory(undefined), 'a path'],
])('refuses a bad option (%#)', (action, text) => {
  expect(thrownBy(action)).toMatchObject({ code: 'DI_USAGE', message: expect.stringContaining(text) });
});
