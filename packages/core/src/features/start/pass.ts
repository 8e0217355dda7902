// One walk of `start` through the graph. Each provider is visited once, and built as soon as what it `uses` is. Calling
// `resolveAsync` for each would do the same, but would walk a long chain again from every link.
import { DiError } from '../../base/di-error.js';
import { components } from '../../graph/components.js';
import { handlesInFieldsOf } from '../../graph/fields.js';
import { usesOf } from '../../graph/uses.js';
import { followAliases } from '../../lookup/aliases.js';
import { locate, scopeBehind } from '../../lookup/locate.js';
import { isAbsence } from '../../state/errors.js';
import type { Provider, ScopeState, Slot } from '../../state/model.js';
import { isToken, originalOf } from '../../state/registry.js';
import { isListed } from '../../state/table.js';
import { isCollection } from '../collection.js';
import { isRefusedAsLive } from '../testing/live.js';
import type { StartBuilds } from './builds.js';
import type { StartFailure, StartFailures } from './failures.js';

/** How far a pass goes from the providers that it is given. */
type Reach = 'as resolveAsync would' | 'all that is needed';

/** A provider as seen from the root of a container. That is another container's behind a shared singleton. */
interface Task {
  wanted: Provider;
  from: ScopeState;
  /** Whether it was asked for, or is the target of an alias that was. Otherwise it was found in `uses`. */
  isRequested: boolean;
  /** The tasks that it waits for. */
  after: Task[];
  /** The tasks that wait for it. */
  waiters: Task[];
  /** Resolves when it is over, with the failure that keeps the services which use it from being built. */
  done: Promise<StartFailure | undefined> | undefined;
  isOver: boolean;
}

export class StartPass {
  readonly #root: ScopeState;
  readonly #failures: StartFailures;
  readonly #builds: StartBuilds;
  readonly #reach: Reach;
  readonly #tasks = new Map<ScopeState, Map<Provider, Task>>();
  readonly #running: Promise<unknown>[] = [];
  /** The scoped providers whose `uses` functions read an async singleton that was not ready yet. */
  readonly #postponed: Task[] = [];
  readonly #scannedParts = new Set<Slot>();

  constructor(root: ScopeState, failures: StartFailures, builds: StartBuilds, reach: Reach) {
    this.#root = root;
    this.#failures = failures;
    this.#builds = builds;
    this.#reach = reach;
  }

  /** Resolves when `providers`, and all that they lead to, are built or have failed. */
  async build(providers: Provider[]): Promise<void> {
    this.#request(providers, this.#root);
    await this.#drain();
    for (const task of this.#postponed.splice(0)) this.#schedule(this.#edgesOf(task));
    await this.#drain();
  }

  async #drain(): Promise<void> {
    // A task may schedule others.
    while (this.#running.length > 0) await Promise.all(this.#running.splice(0));
  }

  #taskFor(wanted: Provider, from: ScopeState): Task {
    const tasks = this.#tasks.get(from) ?? new Map<Provider, Task>();
    const task = tasks.get(wanted) ?? {
      wanted,
      from,
      isRequested: false,
      after: [],
      waiters: [],
      done: undefined,
      isOver: false,
    };
    this.#tasks.set(from, tasks.set(wanted, task));
    return task;
  }

  #request(providers: Provider[], from: ScopeState): Task[] {
    const tasks = providers.map((provider) => this.#taskFor(provider, from));
    for (const task of tasks) {
      // A task that was only passed through runs again, to build its provider this time.
      if (!task.isRequested && task.isOver && this.#reach === 'as resolveAsync would') {
        task.done = undefined;
        task.isOver = false;
      }
      task.isRequested = true;
    }
    this.#schedule(tasks);
    return tasks;
  }

  /** Starts each new task among `tasks` and behind them, after those that it uses. */
  #schedule(tasks: Task[]): void {
    const isNew = (task: Task): boolean => task.done === undefined;
    const newEdgesOf = (task: Task): Task[] => {
      task.after = this.#edgesOf(task);
      return task.after.filter(isNew);
    };
    for (const task of components(tasks.filter(isNew), newEdgesOf).flat()) {
      // In a cycle of `uses`, a task does not wait for those that come after it.
      task.after = task.after.filter((other) => !isNew(other));
      for (const other of task.after) other.waiters.push(task);
      task.done = this.#run(task);
      this.#running.push(task.done);
    }
  }

  #edgesOf(task: Task): Task[] {
    const location = locate(task.wanted, task.from);
    const { provider, slot } = location;
    let used: Provider[] = [];
    try {
      used = usesOf(provider);
    } catch (error) {
      const isNotReady = error instanceof DiError && error.code === 'DI_NOT_READY';
      if (isNotReady && provider.scope !== 'singleton') this.#postponed.push(task);
      // A function that needs a request has no answer at start-up, and is passed over.
      else if (isNotReady || !isAbsence(error)) this.#failures.add(provider, error);
    }
    const from = scopeBehind(location);
    return [...used, ...(slot?.alias ? [slot.alias] : [])].map((each) => this.#taskFor(each, from));
  }

  async #run(task: Task): Promise<StartFailure | undefined> {
    const before = await Promise.all(task.after.map(({ done }) => done));
    try {
      return await this.#build(task, before.find(Boolean));
    } finally {
      task.isOver = true;
    }
  }

  /** `blocker` is the failure of an async provider that the task's provider uses, at any depth. */
  async #build(task: Task, blocker: StartFailure | undefined): Promise<StartFailure | undefined> {
    const location = locate(task.wanted, task.from);
    const { provider } = location;
    const { isAsync } = provider.definition;
    const isWanted = task.isRequested || isAsync || this.#reach === 'all that is needed';
    if (!isWanted || provider.scope !== 'singleton' || isToken(provider)) return blocker;
    // In a test, a live service that has no fake is passed over. What only holds it is still built.
    if (isRefusedAsLive(location)) return blocker;

    let { slot } = location;
    if (slot?.state !== 'ready') {
      if (!this.#failures.of(provider)) {
        if (blocker) this.#failures.addDependent(provider, blocker);
        else slot = await this.#builds.build(location);
      }
      // A service may only hold a sync provider that it `uses`, so that one's failure does not keep it from being built.
      const failure = this.#failures.of(provider);
      if (failure) return blocker ?? (isAsync ? failure : undefined);
    }
    const from = scopeBehind(location);
    if (this.#reach === 'all that is needed') this.#requestDependenciesOf(slot as Slot, from);
    return slot?.alias ? await this.#followAlias(task, slot.alias, from) : undefined;
  }

  /** Requests the providers that a factory read, and those in its instance's fields. */
  #requestDependenciesOf(built: Slot, from: ScopeState): void {
    const found: Provider[] = [];
    const slots = [built];
    for (const slot of slots) {
      for (const held of handlesInFieldsOf(slot)) if (!held.ownSlot || isCollection(held)) found.push(held);
      for (const { slot: read } of slot.reads ?? []) {
        if (read.state !== 'ready' || read.retirement) continue;
        if (isListed(read) || read.provider.ownSlot) found.push(originalOf(read.provider));
        else if (!this.#scannedParts.has(read)) {
          // An instance from `fresh` is a part of the service, and its provider's singleton is not needed.
          this.#scannedParts.add(read);
          slots.push(read);
        }
      }
    }
    this.#request(found, from);
  }

  /** The services that use an alias wait for its target, unless that is waiting for the alias. */
  async #followAlias(task: Task, target: Provider, from: ScopeState): Promise<StartFailure | undefined> {
    const [next] = this.#request([target], from) as [Task];
    if (waitsFor(next, task)) return this.#failureOfAliases(task);
    task.after.push(next);
    next.waiters.push(task);
    return await next.done;
  }

  /** Aliases that go round in a circle are all built, and yet have no instance. */
  #failureOfAliases({ wanted, from }: Task): StartFailure | undefined {
    try {
      followAliases(wanted, from, ({ slot }) => slot);
      return undefined;
    } catch (error) {
      return this.#failures.add(wanted, error);
    }
  }
}

/** Whether `first` waits for `last`, at any depth. The search goes from both ends in turn, and so costs only the shorter. */
function waitsFor(first: Task, last: Task): boolean {
  const [ahead, behind] = [new Set([first]), new Set([last])];
  const backwards = behind.values();
  for (const task of ahead) {
    if (behind.has(task)) return true;
    const waiter = backwards.next().value;
    if (waiter === undefined) return behind.has(first);
    for (const other of task.after) if (!other.isOver) ahead.add(other);
    for (const other of waiter.waiters) if (!other.isOver) behind.add(other);
  }
  return false;
}
