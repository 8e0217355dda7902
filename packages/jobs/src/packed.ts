// The form in which a job waits in a queue. It outlasts deployments, so every version must stay readable.
import { check } from './checks.js';

const VERSION = 1;

/** What `jobs.pack()` returns, as plain JSON. Put it on a queue, and pass it to `jobs.run()` in the worker. */
export interface PackedJob<Data = unknown> {
  /** The version of this format. */
  readonly '@di/jobs': number;
  /** The tokens' values, under the keys that were passed to `jobContext`. */
  readonly values: Readonly<Record<string, object>>;
  /** The data that was passed to `jobs.pack()`. */
  readonly data: Data;
}

export function toPacked<Data>(values: Record<string, object>, data: Data): PackedJob<Data> {
  return { '@di/jobs': VERSION, values, ...(data !== undefined && { data }) } as PackedJob<Data>;
}

/** Only the values of `keys` are checked, because the others are ignored. */
export function checkPacked(job: unknown, keys: readonly string[]): void {
  const { '@di/jobs': version, values } = Object(job);
  if (typeof job === 'string') throw malformed('it is a string. Parse it as JSON first');
  if (ArrayBuffer.isView(job)) throw malformed('it is bytes. Parse them as JSON first');
  if (version === undefined)
    throw malformed('it was not packed. Pass jobs.pack(data) to the queue, for scheduled jobs too');
  if (!Number.isInteger(version) || version < 1) throw malformed('its version is not a whole number above 0');
  if (version > VERSION) {
    const text = `This job was packed by a newer @di/jobs, in version ${version} of the format, and this worker reads up to ${VERSION}. Upgrade the workers first.`;
    throw check.usage(text);
  }
  if (!isNonFunctionObject(values) || Array.isArray(values)) throw malformed('its `values` are missing');
  for (const [key, value] of Object.entries(values))
    if (keys.includes(key) && !isNonFunctionObject(value)) throw malformed(`its value "${key}" is not an object`);
}

function isNonFunctionObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function malformed(reason: string): Error {
  return check.usage(`This job is malformed: ${reason}.`);
}
