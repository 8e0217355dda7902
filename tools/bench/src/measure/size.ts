import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { packageDir } from '../paths.js';
import type { Subject } from '../subject.js';
import { checkResult } from './checks.js';
import type { ReadingMeasure, Task } from './measure.js';

/** The least program for each library that defines a service and reads it in a scope. Each prints 1. */
const programs: Record<string, string> = {
  di: `import { provide, runInScope } from '@di/core';
    const one = provide(() => ({ n: 1 }), { scope: 'request' });
    console.log(await runInScope('request', () => one.n));`,
  inferdi: `import { Container } from '@inferdi/inferdi';
    console.log(new Container().registerFactory('one', () => ({ n: 1 }), 'scoped').createScope().get('one').n);`,
  awilix: `import { asFunction, createContainer } from 'awilix/browser';
    const root = createContainer().register('one', asFunction(() => ({ n: 1 })).scoped());
    console.log(root.createScope().resolve('one').n);`,
};

async function read(_subject: Subject, { subject }: Task): Promise<number> {
  const { build } = await import('esbuild');
  const contents = programs[subject];
  assert.ok(contents, `There is no program to bundle for ${subject}.`);
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: packageDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    legalComments: 'none',
  });
  const input = outputFiles.map((file) => file.text).join('');
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input, cwd: packageDir, encoding: 'utf8' });
  checkResult(stripVTControlCharacters(printed).trim(), '1');
  return gzipSync(input, { level: 9 }).length;
}

/** The bytes of a minified and gzipped bundle, which must run. */
export const size: ReadingMeasure = { kind: 'reading', unit: 'bytes', read };
