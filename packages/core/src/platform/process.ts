/**
 * Node's `process`, where there is one. The edge runtime of Next.js has a stand-in with no `platform`, whose functions
 * all throw. `versions` would not tell them apart: workerd's working `process` lacks it at older compatibility dates.
 */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  return process?.platform ? process : undefined;
}
