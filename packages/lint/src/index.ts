import { ruleFrom } from './adapter.js';
import type { Rule } from './linter.js';
import { explicitScope } from './rules/explicit-scope.js';
import { noCaptiveRead } from './rules/no-captive-read.js';
import { noEscapingHandle } from './rules/no-escaping-handle.js';
import { noHandleCondition } from './rules/no-handle-condition.js';
import { noImportTimeRead } from './rules/no-import-time-read.js';
import { noUnreadyRead } from './rules/no-unready-read.js';

interface Plugin {
  meta: { name: string };
  rules: Record<string, Rule>;
  configs: {
    /** A flat config for ESLint. Its `rules` serve oxlint too. */
    recommended: { name: string; plugins: Record<string, object>; rules: Record<string, 'error' | 'warn'> };
  };
}

/** The plug-in, for ESLint and oxlint. Its rules are named `di/no-escaping-handle` and so on. */
const plugin: Plugin = {
  // oxlint takes the prefix of the rules from this.
  meta: { name: 'di' },
  rules: {
    'no-escaping-handle': ruleFrom(noEscapingHandle),
    'no-handle-condition': ruleFrom(noHandleCondition),
    'no-captive-read': ruleFrom(noCaptiveRead),
    'no-unready-read': ruleFrom(noUnreadyRead),
    'no-import-time-read': ruleFrom(noImportTimeRead),
    'explicit-scope': ruleFrom(explicitScope),
  },
  configs: {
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
  },
};
plugin.configs.recommended.plugins.di = plugin;

export default plugin;
