// Vitest's global set-up: one embedded PostgreSQL for the whole run.
import { startEmbeddedPostgres } from '../../src/db/embedded.js';

export default async function setup(project) {
  const postgres = await startEmbeddedPostgres();
  project.provide('postgresUrl', postgres.url);
  return () => postgres[Symbol.asyncDispose]();
}
