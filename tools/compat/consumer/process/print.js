import { inspect } from 'node:util';
import { currentScope, isBuilt, provide, resolve, token } from '@di/core';

const secret = 'hunter2';
const handles = [
  provide(() => ({ secret }), { name: 'object' }),
  provide(() => [secret], { name: 'array', kind: 'array' }),
  provide(() => Object.assign(() => {}, { secret }), { name: 'function', kind: 'function' }),
];

function print(handle) {
  console.log(handle);
  console.log({ handle }, [handle], new Map([['key', handle]]));
  console.log('%o %O', handle, handle);
  console.dir(handle, { depth: null });
  console.log(inspect(handle, { depth: null }));
  console.log(inspect(handle, { depth: null, customInspect: false, showHidden: true }));
}

handles.forEach(print);
print(token('user', { scope: 'request' }));
console.log(`built by printing: ${handles.filter(isBuilt).length}`);
handles.forEach(resolve);
handles.forEach(print);
print(currentScope());
