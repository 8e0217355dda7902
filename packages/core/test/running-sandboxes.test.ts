// What core knows of the sandboxes that are running.

import { createContainer, currentContainer, openScope, provide, resolve } from '@di/core';
import { internalsFor } from '@di/core/internal';
import { INTERNALS_VERSION } from '@di/helpers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectRejection, expectThrow } from './support.js';

const core = internalsFor('a test', INTERNALS_VERSION);

function newSandbox(options) {
  const sandbox = createContainer(options);
  core.registerSandbox(sandbox);
  onTestFinished(() => sandbox.close().catch(() => {}));
  return sandbox;
}

const processWideIn = (outer) => outer.run(() => newSandbox({ processWide: true }));

function expectInnermost(...sandboxes) {
  expect(core.innermostSandboxes().map((each) => sandboxes.indexOf(each))).toEqual([...sandboxes.keys()]);
}

test('each running test has one innermost sandbox', async () => {
  const outer = newSandbox();
  const inner = outer.run(newSandbox);
  const other = newSandbox();
  expectInnermost(inner, other);
  await inner.close();
  expectInnermost(outer, other);
});

test('a container that a test makes belongs to its sandbox', () => {
  const sandbox = newSandbox();
  expect(sandbox.run(createContainer).run(core.currentSandbox)).toBe(sandbox);
  expect(createContainer().run(core.currentSandbox)).toBeUndefined();
});

describe("a process-wide sandbox inside a test's own", () => {
  test('takes over every container around it, until it closes', async () => {
    const outer = newSandbox();
    const inner = outer.run(newSandbox);
    const wide = processWideIn(inner);
    expect(currentContainer()).toBe(wide);
    expect(outer.run(currentContainer)).toBe(wide);
    await wide.close();
    expect(currentContainer()).toBeUndefined();
    expect(outer.run(currentContainer)).toBe(outer);
  });

  test('leaves the sandbox of another test alone', () => {
    const other = newSandbox();
    processWideIn(newSandbox());
    expect(other.run(currentContainer)).toBe(other);
  });

  test('gives way to a second one, and then takes over again', async () => {
    const sandbox = newSandbox();
    const first = processWideIn(sandbox);
    const second = processWideIn(sandbox);
    expect(currentContainer()).toBe(second);
    await second.close();
    expect(currentContainer()).toBe(first);
  });

  test('gives way to a process-wide one around the test when it closes', async () => {
    const around = newSandbox({ processWide: true });
    const wide = processWideIn(newSandbox());
    expect(currentContainer()).toBe(wide);
    await wide.close();
    expect(currentContainer()).toBe(around);
  });

  test('ends with the test, if that forgets to close it', async () => {
    const sandbox = newSandbox();
    processWideIn(sandbox);
    await sandbox.close();
    expect(currentContainer()).toBeUndefined();
    expectInnermost();
  });

  test('takes over nothing if the test has ended already', async () => {
    const sandbox = newSandbox();
    await sandbox.close();
    processWideIn(sandbox);
    expect(currentContainer()).toBeUndefined();
    expectInnermost();
  });
});

test('work that outlives its sandbox is told so', async () => {
  const mailer = provide(() => ({}), { name: 'mailer' });
  const sandbox = newSandbox();
  await sandbox.close();
  expectThrow(() => sandbox.run(() => resolve(mailer)), 'DI_CLOSED', '"mailer" was used after its sandbox closed');
  expectThrow(() => sandbox.run(() => openScope('request')), 'DI_CLOSED', 'serveFromSandboxes(server)');
});

test('a sandbox gives up on a stuck scope by the timers that it is given', async () => {
  const timers = { setTimeout, clearTimeout };
  const sandbox = createContainer();
  const shutDown = core.registerSandbox(sandbox);
  sandbox.run(() => openScope('job'));
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  await expectRejection(shutDown(1, timers), 'DI_TIMEOUT', 'an open "job" scope');
});
