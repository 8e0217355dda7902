// Runs the checks that the file given as the argument exports.
import process from 'node:process';
import { report } from './report.js';

const { default: checks } = await import(`./${process.argv[2]}`);
console.log(await report(checks));
