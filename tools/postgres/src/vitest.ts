// A global set-up for Vitest: one server for the whole run, whose address tests get from `inject('postgresUrl')`.
import { startEmbeddedPostgres } from './index.js';

export default async function setup(project: {
  provide(key: 'postgresUrl', value: string): void;
}): Promise<() => PromiseLike<void>> {
  const postgres = await startEmbeddedPostgres();
  project.provide('postgresUrl', postgres.url);
  return () => postgres[Symbol.asyncDispose]();
}
