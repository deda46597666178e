// Writes a report of each entry point's exports to its package's api/ folder. With --check it fails if one is out of date.
// It always fails for an export or a member without a doc comment. It needs a build.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { undocumented } from './doc-comments.js';
import { packages, root } from './workspace.js';

const isCheck = process.argv.includes('--check');
const scratch = mkdtempSync(join(tmpdir(), 'emfkit-api-'));
const SILENT = { default: { logLevel: 'none' } };
const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: [], skipLibCheck: true };

const entryPoints = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports).flatMap(([path, { types }]) =>
    types ? [{ folder, name: path.slice(2).replaceAll('/', '-') || 'index', types: join(folder, types) }] : [],
  ),
);

function configOf({ folder, name, types }) {
  mkdirSync(join(folder, 'api'), { recursive: true });
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(folder, 'api'),
        reportTempFolder: scratch,
        // What an export mentions is promised too, whether it has a name or not.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
}

const faults = [];
const files = entryPoints.map(({ types }) => types);
const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(compilerOptions, root).options);
const compilerState = CompilerState.create(configOf(entryPoints[0]), { additionalEntryPoints: files });
for (const entryPoint of entryPoints) {
  const config = configOf(entryPoint);
  const messageCallback = (message) => (message.handled = true);
  const { apiReportChanged } = Extractor.invoke(config, { localBuild: !isCheck, compilerState, messageCallback });
  const { fileName } = config.reportConfigs[0];
  const place = relative(root, join(config.reportFolder, fileName));
  if (isCheck && apiReportChanged) faults.push(`${place} is out of date. Run pnpm api, and review what changes.`);
  // Sibling packages have the source at hand, so the members of what is internal may go without.
  for (const name of undocumented(program, entryPoint.types, { members: !entryPoint.name.startsWith('internal') })) {
    faults.push(`${place}: ${name} has no doc comment.`);
  }
}
rmSync(scratch, { recursive: true });
for (const fault of faults) console.error(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
