import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../src/command.js';
import { emptyFolder, installed, packages, readJson } from './consumer.js';

const APP = `
  import { request, requestScope } from '@di/http/hono';
  import { Hono } from 'hono';

  type Env = { Variables: { path: string } };
  const app = new Hono<Env>().use(requestScope<Env>({ setup: (c) => c.set('path', request.path) }));
  const response = await app.get('*', (c) => c.json(c.get('path'))).request('/page');
  console.log(await response.text());`;

test.each(['4.0.0', readJson(installed('hono-5/package.json')).version])(
  'Hono %s installs beside @di/http, type-checks and runs',
  async (version) => {
    const project = emptyFolder();
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(project, 'app.ts'), APP);
    const tarballs = packages.filter(({ name }) => ['@di/core', '@di/http'].includes(name)).map((each) => each.tarball);
    await command(['npm', 'install', '--prefer-offline', '--no-audit', ...tarballs, `hono@${version}`], project);
    const flags = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
    await command([process.execPath, installed('typescript/bin/tsc'), ...flags, 'app.ts'], project);
    expect(await command([process.execPath, 'app.js'], project)).toBe('"/page"\n');
  },
);
