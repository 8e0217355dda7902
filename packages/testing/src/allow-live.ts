import { core } from './core.js';

/**
 * Lets tests use the real instances of services that have `live: true`. It takes handles, families and `@service`
 * classes. In a sandbox it applies to that one and those inside it. Outside any, it applies to all tests from then on.
 *
 * @example
 * await sandbox(async () => {
 *   allowLive(payments); // the test settings point it at the vendor's test mode
 *   await payments.charge(100);
 * });
 */
export function allowLive(...services: readonly object[]): void {
  core.allowLive(services);
}
