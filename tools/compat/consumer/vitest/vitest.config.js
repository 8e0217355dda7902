export default { test: { include: ['vitest/*.test.{js,ts}'], setupFiles: ['@di/testing/vitest'] } };
