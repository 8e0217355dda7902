import { shutdown } from '@di/core';

// On a signal, Next finishes its requests and their `after` work, then calls process.exit. It has no hook in between.
function shutDownBeforeExit() {
  const { exit } = process;
  process.exit = ((code) => {
    shutdown()
      .catch(console.error)
      .finally(() => exit(code));
  }) as typeof exit;
}

process.once('SIGTERM', shutDownBeforeExit).once('SIGINT', shutDownBeforeExit);
