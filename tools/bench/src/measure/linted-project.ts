// The project of the row `lint`. One barrel and one chain of `uses` span it, which a careless linter would walk for each file.
const SHARED = `import { provide, provideAsync, token } from '@di/core';
import pg from 'pg';

export const user = token<{ name: string }>('user', { scope: 'request' });
export const secrets = provideAsync(async () => ({ key: 'k' }));
export const pool = provide(() => new pg.Pool(), { external: true });
export const service0 = provide(() => ({}), { uses: [secrets] });
`;

const MISTAKE_EVERY = 10;

function service(n: number): string {
  return `import { provide, resolve } from '@di/core';
import { pool, secrets, user } from '@/shared.js';
import { service${n - 1} } from '../index.js';

interface Row {
  id: number;
  total: number;
}

const pending: object[] = [];

export class Service${n} {
  readonly #key: string;

  constructor(
    private readonly next: { find(id: number): Promise<Row[]> },
    private readonly actor: { name: string },
  ) {
    this.#key = secrets.key;
  }

  async find(id: number): Promise<Row[]> {
    if (id < 0 || !this.actor.name) throw new Error(\`No row \${id} for \${this.#key}\`);
    const { rows } = await pool.query('select * from orders where id = $1 and owner = $2', [id, user]);
    return rows.length > 0 ? rows.filter((row: Row) => row.total > 0) : this.next.find(id);
  }

  note(text: string): number {
    return pending.push({ text, author: resolve(user), reader: ${n % MISTAKE_EVERY === 0 ? 'user' : 'user.name'} });
  }
}

export const service${n} = provide(() => new Service${n}(service${n - 1}, user), { uses: () => [service${n - 1}] });
`;
}

/** A project with `size` source files, and how many mistakes are in it. */
export function lintedProject(size: number): { files: Map<string, string>; mistakes: number } {
  const files = new Map([
    ['tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }'],
    ['node_modules/pg/index.js', ''],
    ['src/shared.ts', SHARED],
  ]);
  const barrel = ["export * from './shared.js';"];
  const services = size - 2;
  for (let n = 1; n <= services; n++) {
    const path = `part${Math.floor(n / 100)}/service${n}`;
    files.set(`src/${path}.ts`, service(n));
    barrel.push(`export * from './${path}.js';`);
  }
  return { files: files.set('src/index.ts', barrel.join('\n')), mistakes: Math.floor(services / MISTAKE_EVERY) };
}
