import { execFile } from 'node:child_process';

// A user's shell has none of the settings that npm and Vitest hand to the scripts that they run.
const INHERITED =
  /^(npm_(package|lifecycle|config_local_prefix|config_loglevel)|VITEST|NODE_PATH$|NODE_ENV$|FORCE_COLOR$)/;
const QUIET = {
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
};

/** The environment of a user's shell, with `variables` added. */
export function userEnv(variables = {}) {
  const own = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  return { ...own, ...QUIET, ...variables };
}

/**
 * Runs a command and gives its standard output. If it fails, the error has all of its output.
 * @param {string[]} argv
 * @returns {Promise<string>}
 */
export function command(argv, cwd, env = {}) {
  const [file = '', ...args] = argv;
  const options = { cwd, env: userEnv(env), timeout: 600_000, maxBuffer: 2 ** 26 };
  return new Promise((resolve, reject) => {
    const child = execFile(file, args, options, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
    child.stdin?.end();
  });
}
