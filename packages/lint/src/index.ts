import { ruleFrom } from './adapter.js';
import type { Rule } from './linter.js';
import { explicitScope } from './rules/explicit-scope.js';
import { noCaptiveRead } from './rules/no-captive-read.js';
import { noEscapingHandle } from './rules/no-escaping-handle.js';
import { noHandleCondition } from './rules/no-handle-condition.js';
import { noImportTimeRead } from './rules/no-import-time-read.js';
import { noUnreadyRead } from './rules/no-unready-read.js';

type Configs = {
  /** A flat config for ESLint. Its `rules` also work in oxlint. */
  recommended: { name: string; plugins: Record<string, object>; rules: Record<string, 'error' | 'warn'> };
};

// The members are exports too, so that `require('@di/lint')` is the plug-in.

/** The plug-in's name, which oxlint uses as the prefix of the rules. */
export const meta: { name: string } = { name: 'di' };

/** The rules, by their names without the prefix. */
export const rules: Record<string, Rule> = {
  'no-escaping-handle': ruleFrom(noEscapingHandle),
  'no-handle-condition': ruleFrom(noHandleCondition),
  'no-captive-read': ruleFrom(noCaptiveRead),
  'no-unready-read': ruleFrom(noUnreadyRead),
  'no-import-time-read': ruleFrom(noImportTimeRead),
  'explicit-scope': ruleFrom(explicitScope),
};

/** The preset configs. `recommended` turns on every rule. */
export const configs: Configs = {
  recommended: {
    name: 'di/recommended',
    plugins: {},
    rules: {
      'di/no-escaping-handle': 'error',
      'di/no-handle-condition': 'error',
      'di/no-captive-read': 'error',
      'di/no-unready-read': 'warn',
      'di/no-import-time-read': 'error',
      'di/explicit-scope': 'error',
    },
  },
};

/** The plug-in, for ESLint and oxlint. Its rules are named `di/no-escaping-handle` and so on. */
const plugin: { meta: typeof meta; rules: typeof rules; configs: Configs } = { meta, rules, configs };
configs.recommended.plugins.di = plugin;

export default plugin;
