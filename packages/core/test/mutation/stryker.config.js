export default {
  mutate: ['src/**/*.ts'],
  plugins: ['./test/mutation/runner.js'],
  testRunner: 'in-process',
  testRunnerNodeArgs: ['--expose-gc', '--max-old-space-size=1024', '--no-warnings'],
  coverageAnalysis: 'perTest',
  timeoutMS: 120_000,
  disableTypeChecks: false,
  // Stryker reads a tsconfig through an API that TypeScript 7 lacks, and the runner needs none.
  tsconfigFile: 'none',
  ignorePatterns: ['artifacts', 'coverage', 'dist'],
  tempDirName: 'artifacts/stryker',
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: 'artifacts/mutation.html' },
  jsonReporter: { fileName: 'artifacts/mutation.json' },
  thresholds: { high: 92, low: 92, break: 92 },
};
