import { readFileSync } from 'node:fs';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, test } from 'vitest';

const manifestOf = (folder) => JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), 'utf8'));

test.each([
  ['express', ['express4-oldest', 'express5-oldest']],
  ['fastify', ['fastify-oldest']],
  ['koa', ['koa-oldest']],
])('the oldest %s that is tested is the oldest of its peer range', (peer, aliases) => {
  const range = aliases.map((alias) => `^${manifestOf(`node_modules/${alias}`).version}`).join(' || ');
  expect(manifestOf('.').peerDependencies[peer]).toBe(range);
});

test('a run uses the versions that it is named for', async () => {
  const isOldest = process.env.VERSIONS === 'oldest';
  expect(express === (await import('express5-oldest')).default).toBe(isOldest);
  expect(Fastify === (await import('fastify-oldest')).default).toBe(isOldest);
  expect(Koa === (await import('koa-oldest')).default).toBe(isOldest);
  expect(Hono === (await import('hono-oldest')).Hono).toBe(isOldest);
  expect(Hono === (await import('hono5')).Hono).toBe(process.env.VERSIONS === 'hono 5');
});
