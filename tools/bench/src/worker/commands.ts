import assert from 'node:assert/strict';
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import type { Loop, Server, Task } from '../measure/measure.js';
import { rows } from '../rows.js';
import { type SubjectId, subjects } from '../subjects/index.js';

/** Names a row's work and the subject that does it. */
export interface Assignment extends Task {
  row: string;
  subject: SubjectId;
}

/** What the process of a case can be asked to do. */
export interface Commands {
  /** Does the work of a row that takes no turns, and gives its figure. */
  read(assignment: Assignment): Promise<number>;
  /** Sets up the work of a row that takes turns. Gives the address if that started a server. */
  prepare(assignment: Assignment): Promise<Pick<Server, 'port' | 'body'> | undefined>;
  run(count: number): Promise<number>;
  finish(done: number): Promise<void>;
  /** How long the event loop has had work so far, in ms. */
  activeMs(): Promise<number>;
  startProfile(): Promise<void>;
  stopProfile(): Promise<Profiler.Profile>;
}

let work: Loop | Server | undefined;
const inspector = new Session();

/** The commands, as the process of a case carries them out. */
export const commands: Commands = {
  async read(assignment) {
    const measure = rows.find(({ id }) => id === assignment.row)?.measure;
    assert.ok(measure?.kind === 'reading');
    return measure.read(await subjects[assignment.subject](), assignment);
  },
  async prepare(assignment) {
    const measure = rows.find(({ id }) => id === assignment.row)?.measure;
    assert.ok(measure && measure.kind !== 'reading');
    work = await measure.prepare(await subjects[assignment.subject](), assignment);
    return 'port' in work ? { port: work.port, body: work.body } : undefined;
  },
  run(count) {
    assert.ok(work && 'run' in work);
    return work.run(count);
  },
  finish(done) {
    assert.ok(work);
    return work.finish(done);
  },
  activeMs: async () => performance.eventLoopUtilization().active,
  async startProfile() {
    inspector.connect();
    await inspector.post('Profiler.enable');
    await inspector.post('Profiler.setSamplingInterval', { interval: 250 });
    await inspector.post('Profiler.start');
  },
  stopProfile: async () => (await inspector.post('Profiler.stop')).profile,
};
