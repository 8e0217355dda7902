// Runs the commands of docs/install.md in empty projects, where no tool can stand in for an undeclared dependency.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../build/packages.js';
import { command } from '../src/command.js';
import { artifacts, consumer, emptyFolder, expectAllPassed, packages, specifiers } from './consumer.js';

const page = readFileSync(join(ROOT, 'docs/install.md'), 'utf8');
const clone = emptyFolder();
const env = { DI: clone, PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH };
const others = packages.filter(({ name }) => !['@di/core', '@di/testing'].includes(name));
let commit;

beforeAll(async () => {
  // A repository of the working tree, so that uncommitted work is tested too.
  const files = await command(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  const git = (...args) => command(['git', ...settings.flatMap((each) => ['-c', each]), ...args], clone);
  await git('init', '--quiet');
  await git('add', '.');
  await git('commit', '--quiet', '--message=Working tree');
  commit = (await git('rev-parse', 'HEAD')).trim();
  cpSync(artifacts, join(clone, 'artifacts'), { recursive: true });
});

function newProject() {
  const project = emptyFolder();
  writeFileSync(join(project, 'package.json'), '{ "name": "app", "private": true, "type": "module" }');
  return project;
}

async function follow(heading) {
  const [, script] = new RegExp(`^#+ ${heading}\n[^#]*?^\`\`\`sh\n(.*?)^\`\`\``, 'ms').exec(page);
  const project = newProject();
  await command(['sh', '-ec', script], project, env);
  return project;
}

async function expectToRun(project) {
  for (const file of ['run.js', 'report.js', 'packages', 'process/entries.js']) {
    cpSync(join(consumer, file), join(project, file), { recursive: true });
  }
  for (const checks of ['packages/core.js', 'packages/testing.js']) {
    expectAllPassed(await command([process.execPath, 'run.js', checks], project));
  }
  const entries = await command([process.execPath, 'process/entries.js', ...specifiers], project);
  expect(Object.keys(JSON.parse(entries))).toEqual(specifiers);
}

test.each([
  ['npm', 'install'],
  ['pnpm', 'add'],
])('the tarballs install with %s, and run', async (manager, verb) => {
  const project = await follow(`With ${manager}`);
  await command([manager, verb, ...others.map(({ tarball }) => tarball)], project, env);
  await expectToRun(project);
});

test('the packages install from a git URL, and run', async () => {
  const project = await follow('From git');
  const urlOf = (name) => `git+file://${clone}#${commit}&path:packages/${basename(name)}`;
  const allowed = others.map(({ name }) => `  - "${name}@${urlOf(name)}"\n`);
  writeFileSync(join(project, 'pnpm-workspace.yaml'), allowed.join(''), { flag: 'a' });
  await command(['pnpm', 'add', ...others.map(({ name }) => urlOf(name))], project, env);
  await expectToRun(project);
}, 600_000);

test('the short git form installs once the line that pnpm prints is allowed', async () => {
  const project = newProject();
  // The trailing slash is a URL that pnpm's store has not built yet.
  const add = () => command(['pnpm', 'add', `git+file://${clone}/#path:packages/core`], project, env);
  const { message } = await add().catch((error) => error);
  expect(message).toContain('ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED');
  writeFileSync(join(project, 'pnpm-workspace.yaml'), /^onlyBuiltDependencies:\n.*/m.exec(message)[0]);
  await add();
  const script = "require('@di/core').provide(() => console).log('runs')";
  expect(await command([process.execPath, '--input-type=commonjs', '-e', script], project)).toBe('runs\n');
}, 600_000);
