// A module that tests evaluate twice.
const { provide, provideFamily } = require('@di/core');

const client = () => provide(() => ({}));

exports.named = provide(() => ({}), { name: 'named' });
exports.unnamed = provide(() => ({}));
exports.keyed = provide(() => ({ isReal: true }), { key: 'keyed' });
exports.poolOf = provideFamily(() => ({}), { name: 'poolOf' });
exports.fromHelper = [client(), client()];
exports.fromLoop = [1, 2].map(client);
