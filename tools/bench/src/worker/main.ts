// The process of one case. It answers each command from its parent, and does nothing between them.
import { type Commands, commands } from './commands.js';

process.on('message', async ({ command, args }: { command: keyof Commands; args: unknown[] }) => {
  try {
    process.send?.({ result: await Reflect.apply(commands[command], commands, args) });
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.stack : String(error) });
  }
});
process.on('disconnect', () => process.exit());
