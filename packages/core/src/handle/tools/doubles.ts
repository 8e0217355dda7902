// How to recognise the functions that mock libraries make.
import type { Method } from '../../state/model.js';
import { isHandle } from '../../state/registry.js';

/** The mocks of Vitest, Jest and node:test all have `mock`, the last through a proxy and not as a key. */
export function isMock(value: unknown): boolean {
  return isOrdinaryFunction(value) && (value as { mock?: unknown }).mock !== undefined;
}

/** A stub, spy or fake of sinon. What `sinon.mock(object).expects()` puts in a method's place has only its text to tell. */
export function isSinonDouble(value: unknown): value is Method {
  if (!isOrdinaryFunction(value)) return false;
  return 'isSinonProxy' in value || Function.prototype.toString.call(value).includes('mockObject.invokeMethod(');
}

/** A function of the library testdouble. */
export function isTestDouble(value: unknown): boolean {
  return isOrdinaryFunction(value) && Object.hasOwn(value, 'toString') && value.name === 'testDouble';
}

/** Looking at a handle would build its instance. */
function isOrdinaryFunction(value: unknown): value is Method {
  return typeof value === 'function' && !isHandle(value);
}
