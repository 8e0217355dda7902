// A script or a unit test imports the module of the request services too, with no Next.js running.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('in plain Node, as %s, scopes work as if nothing were installed', (type, load) => {
  const script = `
    const { provide, runInScope, tryResolve } = ${load}('@di/core');
    const { installRequestScope } = ${load}('@di/http/next');
    installRequestScope();
    installRequestScope();
    const user = provide(() => ({ name: 'Ada' }), { scope: 'request' });
    runInScope('request', () => user.name).then((name) => console.log(name, tryResolve(user)));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } };
  expect(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], options)).toBe('Ada undefined\n');
});
