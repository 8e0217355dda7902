import type { Task } from '../src/measure/measure.js';
import type { Row } from '../src/row.js';
import { rows } from '../src/rows.js';
import type { Subject } from '../src/subject.js';
import { connectLoadGenerator } from '../src/turns/load-generator.js';

export const row = (id: string) => rows.find((each) => each.id === id) as Row;

/** Does a row's work a few times in this process. Throws unless the results and the counts of services are right. */
export async function runUntimed({ measure }: Row, subject: Subject, given: Partial<Task> = {}): Promise<number> {
  const task = { subject: 'cheat', size: 20, ...given };
  if (measure.kind === 'reading') return measure.read(subject, task);
  const work = await measure.prepare(subject, task);
  let ms: number;
  try {
    if ('run' in work) ms = await work.run(10);
    else {
      const load = await connectLoadGenerator(work);
      ms = await load.send(10).finally(load.close);
    }
  } catch (error) {
    await work.finish(0).catch(() => {});
    throw error;
  }
  await work.finish(10);
  return ms;
}
