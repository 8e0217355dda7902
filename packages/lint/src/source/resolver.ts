import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';

/** A file of the project or of its workspace, or a package of someone else's. */
export type Target = { path: string } | { package: string } | undefined;

const OPTIONS = {
  conditionNames: ['source', 'development', 'node', 'import', 'require'],
  mainFields: ['source', 'module', 'main'],
  extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
    '.cjs': ['.cts', '.cjs'],
  },
  nodePath: false,
};

/** Finds what an import means. It remembers the disk as it first saw it, so it serves for one run. */
export class Resolver {
  readonly #withPaths = new ResolverFactory({ ...OPTIONS, tsconfig: 'auto' });
  // A tsconfig.json that is broken fails every import, also those that need none.
  readonly #plain = this.#withPaths.cloneWithOptions(OPTIONS);
  readonly #dependencies = new Map<string, Record<string, unknown>>();
  readonly #targets = new Map<string, Target>();

  resolve(specifier: string, importer: string): Target {
    // Neighbours can belong to different tsconfig files, but they agree on a relative path.
    const key = `${specifier.startsWith('.') ? dirname(importer) : importer}\0${specifier}`;
    if (!this.#targets.has(key)) this.#targets.set(key, this.#find(specifier, importer));
    return this.#targets.get(key);
  }

  #find(specifier: string, importer: string): Target {
    if (isBuiltin(specifier)) return undefined;
    const path =
      this.#withPaths.resolveFileSync(importer, specifier).path ?? this.#plain.sync(dirname(importer), specifier).path;
    const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
    // Links are followed, so a package of the workspace is outside node_modules.
    if (path && /[\\/]node_modules[\\/]/.test(path)) return { package: name };
    if (path) return /\.[cm]?[jt]sx?$/.test(path) ? { path } : undefined;
    const version = this.#dependenciesOf(dirname(importer))[name];
    return typeof version === 'string' && /^([~^>]?=?\d|npm:|catalog:)/.test(version) ? { package: name } : undefined;
  }

  /** Those of the nearest package.json, which tell a package that is not installed from an unknown alias. */
  #dependenciesOf(folder: string): Record<string, unknown> {
    let found = this.#dependencies.get(folder);
    if (found) return found;
    const file = join(folder, 'package.json');
    if (existsSync(file)) found = readDependencies(file);
    else found = dirname(folder) === folder ? {} : this.#dependenciesOf(dirname(folder));
    this.#dependencies.set(folder, found);
    return found;
  }
}

function readDependencies(file: string): Record<string, unknown> {
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(file, 'utf8'));
    return { ...dependencies, ...devDependencies };
  } catch {
    return {};
  }
}
