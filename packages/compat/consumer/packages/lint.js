import assert from 'node:assert/strict';
import di from '@di/lint';
import { Linter } from 'eslint';

export default {
  'the recommended config reports a handle as a condition'() {
    const text = "import { request } from '@di/http/node'; export const isInRequest = () => !!request;";
    const reports = new Linter().verify(text, [di.configs.recommended], 'guard.js');
    assert.deepEqual(
      reports.map(({ ruleId }) => ruleId),
      ['di/no-handle-condition'],
    );
  },
};
