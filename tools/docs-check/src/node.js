import { execFile } from 'node:child_process';

/**
 * Runs Node with `args`, and gives its output and whether it ended well in time.
 * @returns {Promise<{ ok: boolean, stdout: string, output: string }>}
 */
export function node(args, cwd, timeoutMs, variables = {}) {
  const env = { ...process.env, ...variables };
  return new Promise((resolve) => {
    // SIGKILL, because an example of graceful shutdown would answer SIGTERM with exit code 0.
    execFile(
      process.execPath,
      args,
      { cwd, env, timeout: timeoutMs, killSignal: 'SIGKILL' },
      (error, stdout, stderr) => {
        const hint = error?.killed
          ? `Still running after ${timeoutMs} ms. Close what it opens, or mark it no-run.`
          : '';
        resolve({ ok: !error, stdout, output: `${stdout}${stderr}${hint}`.trim() });
      },
    );
  });
}
