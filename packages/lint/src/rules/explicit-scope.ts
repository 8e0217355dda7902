import type { Node } from 'oxc-parser';
import { replace } from '../fixes/edit.js';
import { addOption } from '../fixes/options.js';
import { contains, unwrap } from '../source/ast.js';
import { optionPlace } from '../values/options.js';
import { apiCalledBy, definedBy } from '../values/providers.js';
import { type Env, evaluate } from '../values/value.js';
import type { Check, Finding } from './check.js';

const OPENERS = ['runInScope', 'runInScopeSync', 'openScope'];

export const explicitScope: Check = {
  description: 'Require a scope on tokens, and catch misspelt scope names',
  messages: {
    missing:
      "This token has no `scope`, so it is a singleton and every request sees one value. Set scope: 'request', or scope: 'singleton' to share the value.",
    typo: "'{{written}}' names a different scope from '{{scope}}'. Is it a typo?",
    scope: "Use the scope '{{scope}}'.",
  },
  *find(env) {
    for (const call of env.module.outline.all('CallExpression')) {
      const api = apiCalledBy(call, env);
      const [first] = call.arguments;
      if (first && OPENERS.includes(api ?? '')) yield* misspelt(first, first, ['request', 'thread'], env);
      const provider = definedBy(api, call, env);
      const place = provider && optionPlace(provider, 'scope');
      if (typeof place === 'object') {
        const isHere = place.env.module === env.module && contains(call, place.node);
        const shown = isHere ? place.node : (call.arguments.at(-1) as Node);
        yield* misspelt(place.node, shown, ['singleton', 'request', 'thread'], place.env);
      } else if (provider && place && api === 'token') {
        const suggestions = ['request', 'singleton'].map((scope) => ({
          messageId: 'scope',
          data: { scope },
          edits: addOption(provider, `scope: '${scope}'`),
        }));
        yield { node: call, messageId: 'missing', data: {}, suggestions };
      }
    }
  },
};

/** Reports at `shown`, which is in the linted file. The name may be written in another. */
function* misspelt(name: Node, shown: Node, builtIn: string[], env: Env): Iterable<Finding> {
  const value = evaluate(name, env);
  const written = value?.kind === 'literal' && typeof value.value === 'string' ? value.value : '';
  const scope = builtIn.find((each) => each !== written && isOneTypoFrom(written.toLowerCase(), each));
  if (!scope) return;
  const literal = unwrap(name);
  const edits = name === shown && literal.type === 'Literal' ? [replace(literal, `'${scope}'`)] : undefined;
  const data = { written, scope };
  yield { node: shown, messageId: 'typo', data, suggestions: [{ messageId: 'scope', data, edits }] };
}

/** At most one letter is added, dropped or changed, or two neighbours are swapped. */
function isOneTypoFrom(written: string, right: string): boolean {
  let same = 0;
  while (same < right.length && written[same] === right[same]) same++;
  const [a, b] = [written.slice(same), right.slice(same)];
  const swapped = `${a[1]}${a[0]}${a.slice(2)}`;
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || swapped === b;
}
