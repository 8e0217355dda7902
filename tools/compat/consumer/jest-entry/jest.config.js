const shared = { setupFilesAfterEnv: ['@di/testing/jest', '<rootDir>/setup.js'], transform: {} };
const project = (displayName, files, options) => ({
  ...shared,
  displayName,
  testMatch: files.map((file) => `<rootDir>/${file}`),
  ...options,
});

module.exports = {
  projects: [
    project('node', ['suites/{tests,concurrent,retries,node}.js', 'failures/*.js']),
    project('jsdom', ['suites/{tests,concurrent,jsdom}.js', 'failures/sequential.js'], { testEnvironment: 'jsdom' }),
    project('modules', ['suites/modules.mjs'], { injectGlobals: false }),
    project('resets', ['suites/resets.js'], {
      resetModules: true,
      restoreMocks: true,
      fakeTimers: { enableGlobally: true },
      transform: { '\\.c?js$': 'babel-jest' },
    }),
  ],
};
