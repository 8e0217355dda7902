import { counts } from '../services.js';
import type { Singleton, SingletonName } from './singletons.js';
import type { User } from './user.js';

/** A service that lives for one request. Each method calls another method of its singleton, which adds 1. */
export interface RequestService {
  load(n: number): number;
  /** Adds 1 more only if the service's user has that id. */
  authorize(n: number, id: number): number;
  save(n: number): number;
  dispose?(): void;
}

/** A request service, and what a container needs to know of it. */
export interface RequestPlan {
  key: string;
  /** The key of its singleton. Its first parameter has the same name, for containers that inject by name. */
  holds: SingletonName;
  type: new (singleton: Singleton, user: User) => RequestService;
}

/** A dozen classes, of which three have disposers. They share no method, for the reason that the singletons do not. */
// biome-ignore format: a table, one member on each line
export const requestPlans: RequestPlan[] = [
  { key: 'orders', holds: 'database', type: class Orders {
    constructor(readonly database: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.database.read(n); }
    authorize(n: number, id: number): number { return this.database.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.database.write(n); }
    dispose(): void { counts.disposed++; }
  } },
  { key: 'sessions', holds: 'cache', type: class Sessions {
    constructor(readonly cache: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.cache.read(n); }
    authorize(n: number, id: number): number { return this.cache.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.cache.write(n); }
  } },
  { key: 'audit', holds: 'logger', type: class Audit {
    constructor(readonly logger: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.logger.read(n); }
    authorize(n: number, id: number): number { return this.logger.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.logger.write(n); }
  } },
  { key: 'invites', holds: 'mailer', type: class Invites {
    constructor(readonly mailer: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.mailer.read(n); }
    authorize(n: number, id: number): number { return this.mailer.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.mailer.write(n); }
  } },
  { key: 'reports', holds: 'queue', type: class Reports {
    constructor(readonly queue: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.queue.read(n); }
    authorize(n: number, id: number): number { return this.queue.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.queue.write(n); }
    dispose(): void { counts.disposed++; }
  } },
  { key: 'catalog', holds: 'search', type: class Catalog {
    constructor(readonly search: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.search.read(n); }
    authorize(n: number, id: number): number { return this.search.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.search.write(n); }
  } },
  { key: 'features', holds: 'flags', type: class Features {
    constructor(readonly flags: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.flags.read(n); }
    authorize(n: number, id: number): number { return this.flags.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.flags.write(n); }
  } },
  { key: 'calendar', holds: 'clock', type: class Calendar {
    constructor(readonly clock: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.clock.read(n); }
    authorize(n: number, id: number): number { return this.clock.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.clock.write(n); }
  } },
  { key: 'uploads', holds: 'storage', type: class Uploads {
    constructor(readonly storage: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.storage.read(n); }
    authorize(n: number, id: number): number { return this.storage.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.storage.write(n); }
    dispose(): void { counts.disposed++; }
  } },
  { key: 'checkout', holds: 'payments', type: class Checkout {
    constructor(readonly payments: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.payments.read(n); }
    authorize(n: number, id: number): number { return this.payments.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.payments.write(n); }
  } },
  { key: 'usage', holds: 'metrics', type: class Usage {
    constructor(readonly metrics: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.metrics.read(n); }
    authorize(n: number, id: number): number { return this.metrics.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.metrics.write(n); }
  } },
  { key: 'pages', holds: 'templates', type: class Pages {
    constructor(readonly templates: Singleton, readonly user: User) { counts.scoped++; }
    load(n: number): number { return this.templates.read(n); }
    authorize(n: number, id: number): number { return this.templates.check(n) + Number(this.user.id === id); }
    save(n: number): number { return this.templates.write(n); }
  } },
];
