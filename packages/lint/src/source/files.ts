// The parsed files. A linter in an editor runs for days, so each is checked against the disk when it is asked for.
import { readFileSync, statSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { type Module, parseModule } from './module.js';

interface Entry {
  text: string;
  module: Module | undefined;
  /** What `stat` said when the text was read. The text of an editor has none. */
  stamp?: string | undefined;
}

/** A quarter of the heap, as a tree takes some 35 bytes for each character of its text. */
const KEPT_CHARACTERS = Math.ceil(getHeapStatistics().heap_size_limit / 4 / 35);
const LARGEST_FILE = 4_000_000;
/** Two writes this close together can have the same time, on the coarsest file systems. */
const CLOCK_TICK_MS = 2000;

export class Files {
  readonly #onChange: () => void;
  readonly #entries = new LRUCache<string, Entry>({
    maxSize: KEPT_CHARACTERS,
    sizeCalculation: ({ text }) => text.length + 1,
  });

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The file that is being linted, whose text may not be saved yet. */
  withText(path: string, text: string): Module | undefined {
    return this.#entryFor(path, text).module;
  }

  /** A file as it is on disk. */
  read(path: string): Module | undefined {
    try {
      const stats = statSync(path);
      if (!stats.isFile() || stats.size > LARGEST_FILE) return undefined;
      const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
      const known = this.#entries.get(path);
      if (known?.stamp === stamp) return known.module;
      const entry = this.#entryFor(path, readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
      entry.stamp = Date.now() - stats.ctimeMs > CLOCK_TICK_MS ? stamp : undefined;
      return entry.module;
    } catch {
      // It has been moved or cannot be read.
      if (this.#entries.delete(path)) this.#onChange();
      return undefined;
    }
  }

  #entryFor(path: string, text: string): Entry {
    const known = this.#entries.get(path);
    if (known?.text === text) return known;
    if (known) this.#onChange();
    const entry = { text, module: parseModule(path, text) };
    this.#entries.set(path, entry);
    return entry;
  }
}
