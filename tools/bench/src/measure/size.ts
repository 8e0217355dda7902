import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { packageDir } from '../paths.js';
import { checkResult, type Measure } from './measure.js';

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
  inversify: `import { Container } from 'inversify';
    const scope = new Container({ parent: new Container() });
    scope.bind('one').toDynamicValue(() => ({ n: 1 })).inSingletonScope();
    console.log(scope.get('one').n);`,
  tsyringe: `import 'reflect-metadata';
    import { container, instancePerContainerCachingFactory } from 'tsyringe';
    container.register('one', { useFactory: instancePerContainerCachingFactory(() => ({ n: 1 })) });
    console.log(container.createChildContainer().resolve('one').n);`,
  'typed-inject': `import { createInjector } from 'typed-inject';
    console.log(createInjector().createChildInjector().provideFactory('one', () => ({ n: 1 })).resolve('one').n);`,
};

/** The bytes of a minified and gzipped bundle, which must run. */
export const size: Measure = async (_subject, { id }) => {
  const { build } = await import('esbuild');
  const contents = programs[id];
  assert.ok(contents, `There is no program to bundle for ${id}.`);
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: packageDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    legalComments: 'none',
    // tsyringe leaves the choice of a polyfill to the program, so its figure is without one.
    external: id === 'tsyringe' ? ['reflect-metadata'] : [],
  });
  const input = outputFiles.map((file) => file.text).join('');
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input, cwd: packageDir, encoding: 'utf8' });
  checkResult(stripVTControlCharacters(printed).trim(), '1');
  return { value: gzipSync(input, { level: 9 }).length };
};
