import { expect, test, vi } from 'vitest';
import { isOurs, type SubjectId, subjects } from '../src/subjects/index.js';

const loaded = vi.hoisted(() => vi.fn());

vi.mock('@di/testing', (importOriginal) => {
  loaded();
  return importOriginal();
});

// Prisma needs a generated client, which only the integration tests have.
const ids = (Object.keys(subjects) as SubjectId[]).filter((id) => isOurs(id) && id !== 'di-prisma');

test("only the sandbox row loads @di/testing, which turns core's short cuts off", { timeout: 60_000 }, async () => {
  for (const id of ids) await (await subjects[id]()).warm?.();
  expect(loaded).not.toHaveBeenCalled();
  await (await subjects.di()).sandbox?.(1);
  expect(loaded).toHaveBeenCalled();
});
