import jsTokens from 'js-tokens';
import type { AbstractClass } from './types.js';

/**
 * Whether a class has a constructor of its own with a named parameter, which only its source tells. Those that compilers
 * add to subclasses have none, or a rest parameter.
 */
export function takesParameters(target: AbstractClass): boolean {
  const tokens = Array.from(jsTokens(Function.prototype.toString.call(target)))
    .filter(({ type }) => !/WhiteSpace|LineTerminator|Comment/.test(type))
    .map(({ value }) => value);
  // Backwards, since the body is the last brace group: what the class extends may hold another class.
  for (let index = tokens.length - 2, depth = 0; index > 0 && depth >= 0; index--) {
    const token = tokens[index] as string;
    if (token === '}' || token === ')' || token === ']') depth++;
    else if (token === '{' || token === '(' || token === '[') depth--;
    else if (depth === 0 && /^(['"]?)constructor\1$/.test(token) && tokens[index + 1] === '(') {
      if (!['.', '?.', 'static'].includes(tokens[index - 1] as string)) {
        return ![')', '...'].includes(tokens[index + 2] as string);
      }
    }
  }
  return false;
}
