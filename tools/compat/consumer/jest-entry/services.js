const { provide } = require('@di/core');

exports.pool = provide(() => ({}), { key: 'pool' });
exports.clock = provide(() => ({ now: 'real' }), { name: 'clock' });
exports.mailer = provide(() => ({ send() {} }), { name: 'mailer', live: true });

exports.tick = () => new Promise((done) => setTimeout(done));
