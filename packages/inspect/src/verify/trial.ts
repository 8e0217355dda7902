import {
  type Container,
  createContainer,
  DiError,
  type Outcome,
  openScope,
  type ProviderInfo,
  providerInfo,
  type Scope,
} from '@di/core';
import { HANDLES_LIVE_ERRORS } from '@di/helpers';
import type { Found } from '../sources.js';
import { describe } from '../survey.js';
import { type Fault, isRefusalOfLive, sourcesOf } from './faults.js';

/** A throwaway container with one scope of each name, and the faults that were met in it. */
export class Trial {
  readonly container: Container;
  readonly faults: Fault[] = [];
  readonly #shared: Set<object>;
  readonly #within: Map<string, string>;
  readonly #scopes = new Map<string, Scope>();
  readonly #running = new Set<{ where: string }>();
  #timedOut = false;

  constructor(share: readonly object[] | undefined, within: Map<string, string>) {
    this.container = Object.defineProperty(createContainer({ share }), HANDLES_LIVE_ERRORS, { value: true });
    this.#shared = new Set(share);
    this.#within = within;
  }

  /** The names of the scopes around one, outermost first, and then its own. */
  lineage(name: string): string[] {
    const outer = this.#within.get(name);
    return outer === undefined ? [name] : [...this.lineage(outer), name];
  }

  /** The scope of that name, opened at first need. */
  scope(name: string): Scope {
    if (name === 'singleton') return this.container;
    const scope =
      this.#scopes.get(name) ?? this.scope(this.#within.get(name) ?? 'singleton').run(() => openScope(name));
    this.#scopes.set(name, scope);
    return scope;
  }

  /** A provider as seen from the scope of its name. What a shared one depends on is the outer container's affair. */
  describe(handle: object, found: Found): ProviderInfo {
    const { scope } = this.container.run(() => providerInfo(handle));
    const info = this.scope(scope).run(() => describe(handle, found));
    return this.#shared.has(handle) ? { ...info, dependencies: [] } : info;
  }

  /** Runs `work` in a scope, records its failure, and tells whether it went well. After the time limit it does none. */
  async attempt(where: string, scopeName: string, work: (scope: Scope) => unknown): Promise<boolean> {
    if (this.#timedOut) return false;
    const step = { where };
    this.#running.add(step);
    try {
      const scope = this.scope(scopeName);
      await scope.run(async () => work(scope));
      return !this.#timedOut;
    } catch (error) {
      if (!this.#timedOut) this.faults.push({ where, error });
      return false;
    } finally {
      this.#running.delete(step);
    }
  }

  /** Takes back a fault. */
  forgive(error: unknown): void {
    const index = this.faults.findIndex((fault) => fault.error === error);
    if (index >= 0) this.faults.splice(index, 1);
  }

  /** Records all that is still running as a fault. */
  timeOut(timeoutMs: number): void {
    this.#timedOut = true;
    const text = `Not done after ${timeoutMs} ms. Override services that cannot connect from here, or raise timeoutMs.`;
    const error = new DiError('DI_TIMEOUT', text);
    for (const { where } of this.#running) this.faults.push({ where, error });
  }

  /** Disposes all that was built, within a time limit, and records what fails. */
  async close(timeoutMs: number): Promise<void> {
    const [first] = this.faults;
    const outcome: Outcome = first ? { ok: false, error: first.error } : { ok: true };
    const record = (failure: unknown, sources: string[] = []): void => {
      const code = failure instanceof DiError && failure.code;
      // What is stuck after a time-out has been recorded already.
      if (code === 'DI_DISPOSE' || (code === 'DI_TIMEOUT' && this.#timedOut))
        for (const error of (failure as DiError).errors) record(error, sourcesOf(error, failure as DiError));
      else if (!isRefusalOfLive(failure) && !this.faults.some(({ error }) => error === failure))
        this.faults.push({ where: 'disposal', error: failure, sources });
    };
    const closings = [...this.#scopes.values(), this.container].map((scope) => scope.close(outcome));
    closings.push(this.container.shutdown({ timeoutMs: this.#timedOut ? 0 : timeoutMs }));
    await Promise.all(closings.map((closing) => closing.catch(record)));
  }
}
