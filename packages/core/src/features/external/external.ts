// The option `external`. A third-party client may use an argument later and in another request's context, so each call
// through its handle gets the caller's instances, and runs where no request's services can be found.
import { createDefinition, createProvider } from '../../handle/define.js';
import type { Boundary, Context, Method, Slot } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { createSlot } from '../../state/slot.js';
import { withInstances } from './arguments.js';
import { callbackFor } from './callbacks.js';

export const external: Boundary = {
  cross(slot, key, call, args) {
    for (let index = 0; index < args.length; index++) {
      const argument = withInstances(args[index]);
      args[index] =
        typeof argument === 'function' ? callbackFor(argument as Method, slot.value ?? slot, key) : argument;
    }
    const { scope, provider } = slot;
    const context: Context = { scope, builder: undefined, disposal: undefined, pinned: true, client: provider };
    return runtime.storage.run(context, call, args);
  },

  handleTo({ provider, scope }: Slot, instance: object): object {
    const definition = createDefinition(undefined, undefined, { dispose: false });
    definition.boundary = external;
    const inner = createProvider(provider.name, definition, undefined, provider.kind);
    inner.home = scope;
    inner.cell = { slot: { ...createSlot(inner, scope, 'ready'), value: instance } };
    return inner.handle;
  },
};
