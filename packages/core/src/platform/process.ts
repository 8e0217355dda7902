/** Node's `process`, where there is one. The edge runtime of Next.js has a stand-in whose functions all throw. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  return process?.versions ? process : undefined;
}
