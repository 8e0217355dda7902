// Compares the public API of the built packages with the reports in api/, one for each entry. `--update` rewrites them.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entriesOf, publicPackages, ROOT } from './packages.js';

const { values } = parseArgs({ options: { update: { type: 'boolean' } } });
const recorded = join(ROOT, 'api');

function writeReports(reports) {
  const entries = publicPackages().flatMap(({ folder, manifest }) =>
    entriesOf(manifest).map(({ file }) => ({
      folder,
      types: join(folder, `dist/esm/${file}.d.ts`),
      name: file === 'index' ? basename(folder) : `${basename(folder)}-${file}`,
    })),
  );
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], skipLibCheck: true };
  const overrideTsconfig = { compilerOptions, files: entries.map(({ types }) => types) };
  let compilerState;
  for (const { folder, types, name } of entries) {
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: ROOT,
        mainEntryPointFilePath: types,
        compiler: { overrideTsconfig },
        newlineKind: 'lf',
        apiReport: {
          enabled: true,
          reportFileName: name,
          reportFolder: reports,
          reportTempFolder: reports,
          // A type that an export mentions is public too, whether or not it has a name outside.
          includeForgottenExports: true,
        },
        messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
      },
    });
    // One program for all entries: reading the frameworks' types is most of the work.
    compilerState ??= CompilerState.create(config);
    const messageCallback = (message) => {
      message.handled = message.logLevel !== 'error';
    };
    const { succeeded } = Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
    if (!succeeded) throw new Error(`Cannot read the API of ${types}.`);
    // Not Markdown, which the formatter would rewrite and the docs checker would run.
    renameSync(join(reports, `${name}.api.md`), join(reports, `${name}.txt`));
  }
}

const current = mkdtempSync(join(tmpdir(), 'di-api-'));
try {
  writeReports(current);
  if (values.update) {
    rmSync(recorded, { recursive: true, force: true });
    cpSync(current, recorded, { recursive: true });
  } else {
    const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', '--exit-code', 'api', current];
    if (spawnSync('git', diff, { cwd: ROOT, stdio: 'inherit' }).status !== 0) {
      console.error('The public API differs from api/. If that is meant, run `npm run api` and commit the reports.');
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(current, { recursive: true, force: true });
}
