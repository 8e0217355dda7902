import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

describe('the comparison', () => {
  test.for([
    ['awilix', 'awilix'],
    ['tsyringe', 'tsyringe'],
    ['inversify', 'inversify'],
    ['NestJS', '@nestjs/core'],
    ['nestjs-cls', 'nestjs-cls'],
    ['`@nestjs-cls/transactional`', '@nestjs-cls/transactional'],
  ])('names the version of %s that these tests run', ([label, name]) => {
    const { version } = JSON.parse(read(`../node_modules/${name}/package.json`));
    expect(read('../../../docs/comparison.md').replaceAll('\n', ' ')).toContain(`${label} ${version}`);
  });
});
