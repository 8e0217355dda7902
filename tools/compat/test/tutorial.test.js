// Follows docs/tutorial.md in an empty folder: it runs each `sh` block, saves each file, and compares each `console`
// block with what its commands print. Only the port is changed, to a free one.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/packages.js';
import { parse } from '../../docs-check/src/pages.js';
import { command } from '../src/command.js';
import { eventually, freePort, openTerminal } from '../src/terminal.js';
import { artifacts, emptyFolder } from './consumer.js';

test('the tutorial leads from an empty folder to a server and its tests', async () => {
  const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').replaceAll('3000', await freePort());
  const project = emptyFolder();
  const shell = (script) => command(['bash', '-ec', script], project, { DI: dirname(artifacts) });
  const outputs = {};
  let server;

  for (const { info, content } of parse(page).filter(({ type }) => type === 'fence')) {
    if (info === 'sh') await shell(content);
    else if (info !== 'console') writeFileSync(join(project, /^\/\/ (\S+)\n/.exec(content)[1]), content);
    else {
      for (const [, line, shown] of content.matchAll(/^\$ (.*)\n([^$]+)\n/gm)) {
        if (line === 'npm start') {
          server = openTerminal(line, project);
          await eventually(() => expect(server.output).toContain(shown));
        } else {
          outputs[line] = await shell(line);
          expect(outputs[line], line).toContain(shown);
        }
      }
    }
  }
  expect(Object.keys(outputs)).toHaveLength(5);
  await shell('npx tsc'); // now with the test file

  server.pressCtrlC();
  await eventually(() => expect(server.isClosed).toBe(true));
  expect(server.output.match(/^Mail to .*/gm)).toEqual(['Mail to Ada: Your tea is on its way.']);
  expect(server.output).toContain('Stopped.');
  expect(server.output).not.toContain('DI_');
}, 600_000);
