// Compares the public API of the built packages with the reports in their api/ folders, one for each entry.
// `--update` rewrites the reports.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { publicEntriesOf, publicPackages, ROOT } from './packages.js';

const { values } = parseArgs({ options: { update: { type: 'boolean' } } });
const packages = publicPackages();

/** Writes a folder of reports for each package into `root`. */
function writeReports(root) {
  const entries = packages.flatMap(({ folder, manifest }) =>
    publicEntriesOf(manifest).map(({ file }) => ({
      folder,
      types: join(folder, `dist/esm/${file}.d.ts`),
      reports: join(root, basename(folder)),
      name: file,
    })),
  );
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], skipLibCheck: true };
  const overrideTsconfig = { compilerOptions, files: entries.map(({ types }) => types) };
  let compilerState;
  for (const { folder, types, reports, name } of entries) {
    mkdirSync(reports, { recursive: true });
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
  for (const { folder, manifest } of packages) {
    const [recorded, written] = [join(folder, 'api'), join(current, basename(folder))];
    if (values.update) {
      rmSync(recorded, { recursive: true, force: true });
      cpSync(written, recorded, { recursive: true });
      continue;
    }
    const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', '--exit-code'];
    if (spawnSync('git', [...diff, relative(ROOT, recorded), written], { cwd: ROOT, stdio: 'inherit' }).status !== 0) {
      console.error(`The API of ${manifest.name} differs from its reports. If you meant that, run \`npm run api\`.`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(current, { recursive: true, force: true });
}
