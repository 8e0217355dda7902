import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { packageDir } from '../paths.js';
import type { Commands } from '../worker/commands.js';

/** Far beyond what any command takes, so that a case that hangs fails the run. */
const TIMEOUT_MS = 120_000;
const CAN_PAUSE = process.platform !== 'win32';

/** Where and how the process of a case runs. */
export interface Launch {
  /** What errors call it. */
  name: string;
  nodePath: string;
  /** The folder with the `dist` to run: this package, or its copy for a baseline. */
  folder: string;
  /** Ends the process. A paused process cannot notice by itself that its parent is gone. */
  signal: AbortSignal;
}

/** The parent's end of the process of one case. It takes one command at a time. */
export class CaseProcess implements Disposable {
  readonly #name: string;
  readonly #child: ChildProcess;
  #pending: { resolve(result: unknown): void; reject(error: Error): void } | undefined;

  constructor({ name, nodePath, folder, signal }: Launch) {
    this.#name = name;
    this.#child = fork(join(folder, 'dist/worker/main.js'), {
      cwd: packageDir,
      execPath: nodePath,
      execArgv: [],
      env: { ...process.env, NODE_ENV: 'production' },
      signal,
      killSignal: 'SIGKILL',
    });
    this.#child.on('message', ({ result, error }: { result?: unknown; error?: string }) => {
      if (error === undefined) this.#pending?.resolve(result);
      else this.#fail(error);
    });
    this.#child.on('error', (error) => this.#fail(error.message));
    this.#child.on('exit', (code, signal) => this.#fail(`Its process ended with ${signal ?? `code ${code}`}.`));
  }

  /** Sends a command, and gives its result. */
  call<Name extends keyof Commands>(command: Name, ...args: Parameters<Commands[Name]>): ReturnType<Commands[Name]> {
    const reply = new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
      this.#child.send({ command, args });
    });
    return this.guard(reply) as ReturnType<Commands[Name]>;
  }

  /** Ends the process if `work`, which waits for it, hangs. */
  async guard<Result>(work: Promise<Result>): Promise<Result> {
    const timer = setTimeout(() => {
      this.#fail(`It gave no answer for ${TIMEOUT_MS / 1000} s.`);
      this.#child.kill('SIGKILL');
    }, TIMEOUT_MS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Stops all its threads, so that its collector, compiler and timers take no time from another case's slice. */
  pause(): void {
    if (CAN_PAUSE) this.#child.kill('SIGSTOP');
  }

  resume(): void {
    if (CAN_PAUSE) this.#child.kill('SIGCONT');
  }

  [Symbol.dispose](): void {
    this.#child.kill('SIGKILL');
  }

  #fail(reason: string): void {
    this.#pending?.reject(new Error(`${this.#name}: ${reason}`));
  }
}
