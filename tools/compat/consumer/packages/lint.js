import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import di from '@di/lint';
import { Linter } from 'eslint';

function reportsBy({ configs }) {
  const text = "import { request } from '@di/http/node'; export const isInRequest = () => !!request;";
  return new Linter().verify(text, [configs.recommended], 'guard.js').map(({ ruleId }) => ruleId);
}

export default {
  'the recommended config reports a handle as a condition'() {
    assert.deepEqual(reportsBy(di), ['di/no-handle-condition']);
  },

  'require gives the plug-in itself'() {
    assert.deepEqual(reportsBy(createRequire(import.meta.url)('@di/lint')), ['di/no-handle-condition']);
  },
};
