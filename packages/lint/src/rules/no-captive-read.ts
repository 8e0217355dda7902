import { chainOf, placeOf, usesOfFactories } from '../analysis/factory-uses.js';
import { isCaught } from '../analysis/reads.js';
import { ancestor, isCallable, isClass } from '../source/ast.js';
import { scopeOf } from '../values/options.js';
import { providersIn, scopesNeededBy } from '../values/providers.js';
import type { Check } from './check.js';

export const noCaptiveRead: Check = {
  description: "Disallow reading a scoped handle in a singleton's factory",
  messages: {
    captive:
      "The factory of the singleton `{{name}}` reads a {{scope}} handle: {{chain}}. It runs outside any {{scope}} scope, so this throws DI_NO_SCOPE. Use the handle in a method, not in the factory, or give `{{name}}` scope: '{{scope}}'.",
  },
  *find(env) {
    for (const provider of providersIn(env)) {
      const { name, site } = provider;
      if (!site || scopeOf(provider) !== 'singleton') continue;
      // The factory of `lazy` runs where it was called, which inside a function may be a request.
      if (provider.by === 'lazy' && ancestor(site.call, (node) => isCallable(node) || isClass(node))) continue;
      for (const uses of usesOfFactories(provider)) {
        const settled = new Set<string>();
        for (const use of uses) {
          if (!use.provider || use.how === 'fresh' || settled.has(use.provider.id) || isCaught(use)) continue;
          settled.add(use.provider.id);
          // After `tryResolve` or `isBuilt`, the code knows whether there is an instance.
          if (use.how === 'try' || use.how === 'ask') continue;
          const scope = scopesNeededBy(use.provider).find((each) => each !== 'thread');
          if (!scope) continue;
          const data = { name, scope, chain: `${name} → ${chainOf(use)}` };
          yield { node: placeOf(use, env.module, site.call.callee), messageId: 'captive', data };
        }
      }
    }
  },
};
