const LIMIT_MS = 30_000;

/** Runs named checks one after another, on any runtime, and gives the results as JSON. */
export async function report(checks) {
  const passed = [];
  const failed = {};
  for (const [name, check] of Object.entries(checks)) {
    let timer;
    const limit = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error('It never ended.')), LIMIT_MS);
    });
    try {
      await Promise.race([limit, check()]);
      passed.push(name);
    } catch (error) {
      failed[name] = `${error}\n${error?.stack}`;
    }
    clearTimeout(timer);
  }
  return JSON.stringify({ passed, failed });
}
