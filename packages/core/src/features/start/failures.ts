import { DiError } from '../../base/di-error.js';
import { originOfError } from '../../state/errors.js';
import type { Provider } from '../../state/model.js';
import { nameOf } from '../../state/name.js';

/** The most names that the message lists of the services which were not built because of one error. */
const MOST_DEPENDENTS = 20;

/** One error of a start-up. */
export interface StartFailure {
  error: unknown;
  /** The provider whose factory threw it. */
  source: Provider;
  /** The providers that were not built because they need `source`. */
  dependents: Set<Provider>;
}

export class StartFailures {
  readonly #byProvider = new Map<Provider, StartFailure>();

  /** The failure that kept `provider` from being built, if it has had one. */
  of(provider: Provider): StartFailure | undefined {
    return this.#byProvider.get(provider);
  }

  /** Records that building `provider` threw. A factory may run again for a reader, and only its first error counts. */
  add(provider: Provider, error: unknown): StartFailure {
    const source = originOfError(error, provider);
    const failure = this.#byProvider.get(source) ?? { error, source, dependents: new Set<Provider>() };
    this.#byProvider.set(source, failure);
    if (provider !== source) this.addDependent(provider, failure);
    return failure;
  }

  addDependent(provider: Provider, failure: StartFailure): void {
    failure.dependents.add(provider);
    this.#byProvider.set(provider, failure);
  }

  throwIfAny(): void {
    const failures = [...new Set(this.#byProvider.values())];
    if (failures.length === 0) return;
    const errors = [...new Set(failures.map(({ error }) => error))];
    const text = `Start-up had ${errors.length} failure(s), listed in \`errors\`:${failures.map(describe).join('')}`;
    throw new DiError('DI_START', text, { errors });
  }
}

function describe({ error, source, dependents }: StartFailure): string {
  // What is thrown may be anything, a secret included, so only an error's message is shown.
  const line = `\n- "${nameOf(source)}"${error instanceof Error ? `: ${error.message}` : ''}`;
  if (dependents.size === 0) return line;
  const names = [...dependents].slice(0, MOST_DEPENDENTS).map((provider) => `"${nameOf(provider)}"`);
  const more = dependents.size > names.length ? ` and ${dependents.size - names.length} more` : '';
  return `${line}\n  Not built because of it: ${names.join(', ')}${more}.`;
}
