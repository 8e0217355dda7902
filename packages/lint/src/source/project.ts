import { Files } from './files.js';
import { Resolver } from './resolver.js';

/** A linter that has rested for this long is waiting in an editor, and files may have changed meanwhile. */
const REST_MS = 500;

/**
 * One pass of a linter over its files. It keeps the answers that take many files to find, since checking all of those
 * again for each linted file would make a run quadratic.
 */
export class Run {
  readonly resolver: Resolver = new Resolver();
  /** For a file with `export *`, the specifier that leads to each name. */
  readonly stars: Map<string, Map<string, string>> = new Map();
  /** What readying a provider readies first. `undefined` stands for a list that cannot be read. */
  readonly needs: Map<string, string[] | undefined> = new Map();
  /** For a provider, whether readying each of some others readies it. */
  readonly readiedBy: Map<string, Map<string, boolean>> = new Map();
}

/** All that lasts from one linted file to the next. Linters do not say when a run begins, so this works it out. */
export class Project {
  readonly files: Files = new Files(() => {
    this.#run = undefined;
  });
  #run: Run | undefined;
  readonly #linted = new Set<string>();
  #restingSince = 0;

  get run(): Run {
    this.#run ??= new Run();
    return this.#run;
  }

  startFile(path: string): void {
    if (this.#linted.has(path) || performance.now() - this.#restingSince > REST_MS) {
      this.#run = undefined;
      this.#linted.clear();
    }
    this.#linted.add(path);
  }

  endFile(): void {
    this.#restingSince = performance.now();
  }
}
