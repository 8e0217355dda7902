// For `node --import`. The query of this module's URL names the log.
import { record } from './log.js';

record(new URL(import.meta.url).searchParams.get('log'));
