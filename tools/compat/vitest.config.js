export default {
  test: {
    include: ['test/*.test.js'],
    globalSetup: 'src/setup.js',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
};
