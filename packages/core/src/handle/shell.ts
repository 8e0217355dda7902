import type { Provider } from '../model.js';
import { providerOf } from '../provider/registry.js';
import { INSPECT } from '../symbols.js';
import { print } from './print.js';

/** An empty value of the provider's kind. A bound function can be called and constructed, and has no locked keys. */
export function shapeOf({ kind }: Provider): object {
  return kind === 'function' ? Object.bind(undefined) : kind ? [] : {};
}

/** As a base class, this makes its argument the `this` of the subclass, which puts its fields on it. */
function adopt(shape: object): object {
  return shape;
}
const Adopt: new (shape: object) => object = adopt as never;

/**
 * A proxy's target. It has the instance's shape and none of its content, so that one handle can serve many instances.
 * The provider is in a private field, where no printer can follow it to an instance.
 */
export class Shell extends Adopt {
  readonly #provider: Provider;

  constructor(provider: Provider) {
    super(shapeOf(provider));
    this.#provider = provider;
    // Node prints a proxy's target without asking the traps.
    Object.defineProperty(this, INSPECT, { value: printThis, configurable: true });
  }

  static providerOf(shell: Shell): Provider {
    return shell.#provider;
  }
}

export function printThis(this: Shell): string {
  return print(providerOf(this) ?? Shell.providerOf(this));
}
