/** What the services have seen. Every case is checked against it, so that none can skip work or do extra. */
export const counts = { singletons: 0, scoped: 0, disposed: 0 };

/** The singleton. */
export class Settings {
  offset = 1;
  constructor() {
    counts.singletons++;
  }
  add(n: number): number {
    return n + this.offset;
  }
}

/** The last link of the chain that lives in a scope: `Controller`, `Service`, `Repository`. */
export class Repository {
  constructor(readonly settings: Settings) {
    counts.scoped++;
  }
  find(n: number): number {
    return this.settings.add(n) + 1;
  }
}

/** A repository with something to release. */
export class ClosingRepository extends Repository {
  dispose(): void {
    counts.disposed++;
  }
}

/** The middle of the chain. */
export class Service {
  constructor(readonly repository: Repository) {
    counts.scoped++;
  }
  run(n: number): number {
    return this.repository.find(n) + 1;
  }
}

/** The head of the chain. */
export class Controller {
  constructor(readonly service: Service) {
    counts.scoped++;
  }
  handle(n: number): number {
    return this.service.run(n) + 1;
  }
}

/** What `Controller.handle` adds to its argument: one for each link, and one for the singleton. */
export const CHAIN_ADDS = 4;

/** The chain, wired by hand. */
export function wire(settings: Settings): Controller {
  return new Controller(new Service(new Repository(settings)));
}
