import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { ROOT, listEntries } from './workspace.js';

const NODE_TYPES = '/// <reference types="node" />\n';

/** A type that no public entry exports is reached by a path, which would lead nowhere in an installed package. */
function requireOwnImports(file, text, folder) {
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.') && !resolve(dirname(file), fileName).startsWith(folder + sep)) {
      throw new Error(`${relative(ROOT, file)} infers a type from ${fileName}. Annotate it with a public type.`);
    }
  }
}

/** Writes each package's declarations to its dist/. One program serves all, and `npm run typecheck` does the checking. */
export function emitDeclarations(packages) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const files = packages.flatMap(listEntries).map(({ source }) => source);
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, files, include: ['packages/*/src/**/*.d.ts'] },
    ts.sys,
    ROOT,
  );
  const output = { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true };
  const program = ts.createProgram(fileNames, { ...options, ...output });

  for (const { folder, manifest } of packages) {
    const sources = join(folder, 'src');
    const preamble = manifest.peerDependencies?.['@types/node'] ? NODE_TYPES : '';
    const write = (file, text) => {
      requireOwnImports(file, text, folder);
      ts.sys.writeFile(join(folder, 'dist', relative(sources, file)), preamble + text.replace(/^#!.*\n/, ''));
    };
    for (const source of program.getSourceFiles()) {
      if (!resolve(source.fileName).startsWith(sources + sep)) continue;
      const { diagnostics } = program.emit(source, write);
      if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    }
  }
}
