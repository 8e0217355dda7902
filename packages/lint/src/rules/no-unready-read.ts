import { chainOf, placeOf, usesOfFactories } from '../analysis/factory-uses.js';
import { listedBy, mayReady } from '../analysis/readiness.js';
import { isCaught } from '../analysis/reads.js';
import { addToUses } from '../fixes/options.js';
import { isAsync } from '../values/options.js';
import { aliasChain, providersIn } from '../values/providers.js';
import type { Provider } from '../values/value.js';
import type { Check } from './check.js';

export const noUnreadyRead: Check = {
  description: 'Require a factory to await the async providers that it reads, or list them in `uses`',
  messages: {
    unready:
      'The factory of `{{name}}` reads the async provider `{{target}}`: {{chain}}. This throws DI_NOT_READY unless it is already built. Add it to `uses`, or await `resolveAsync` on it first.',
    uses: 'Add `{{target}}` to `uses`.',
  },
  *find(env) {
    for (const provider of providersIn(env)) {
      const { name, site } = provider;
      // `lazy` has no `uses`.
      if (!site || provider.by === 'lazy') continue;
      for (const uses of usesOfFactories(provider)) {
        const awaited: (Provider | undefined)[] = [];
        const settled = new Set<string>();
        for (const use of uses) {
          const chain = use.provider ? aliasChain(use.provider) : [undefined];
          if (use.how === 'await') awaited.push(...chain);
          if (use.how === 'ask') for (const each of chain) settled.add(each?.id ?? '');
          const target =
            use.how === 'read' || use.how === 'try' ? chain.find((each) => each && isAsync(each)) : undefined;
          if (!target || settled.has(target.id) || isCaught(use)) continue;
          settled.add(target.id);
          if (mayReady([...awaited, ...listedBy(provider)], target, env.session)) continue;
          const data = { name, target: target.name, chain: `${name} → ${chainOf(use)}` };
          const suggestions = [{ messageId: 'uses', data, edits: addToUses(provider, target, use) }];
          yield { node: placeOf(use, env.module, site.call.callee), messageId: 'unready', data, suggestions };
        }
      }
    }
  },
};
