const { configureSandbox } = require('@di/testing');
const { pool } = require('./services.js');

configureSandbox({ share: [pool], timeoutMs: 20 });
