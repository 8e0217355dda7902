/** The real function behind `timer`, if Jest or Vitest has faked it. Their clock keeps the real one under its `name`. */
export function unfaked<Timer>(timer: Timer, name: string): Timer {
  return (timer as { clock?: Record<string, Timer> } | undefined)?.clock?.[`_${name}`] ?? timer;
}
