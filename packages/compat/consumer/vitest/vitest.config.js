export default { test: { include: ['vitest/*.test.js'], setupFiles: ['@di/testing/vitest'] } };
