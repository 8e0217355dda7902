// The process of one case: `node case.js <row> <subject> <size> <timeMs>` prints its reading as JSON.
import { type RowId, rows } from './rows.js';
import { type SubjectId, subjects } from './subjects/index.js';

const [row, id, size, timeMs] = process.argv.slice(2) as [RowId, SubjectId, string, string];
const subject = await subjects[id].load();
const reading = await rows[row].measure(subject, { id, size: Number(size), timeMs: Number(timeMs) });
console.log(JSON.stringify(reading));
