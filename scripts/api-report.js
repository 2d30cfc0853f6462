// Writes each public package's built API to its api.md. With --check, it fails where they differ instead.
// A report has every export without its comments, and every type of the package that an export leads to.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { emitDeclarations } from './declarations.js';
import { ROOT, listEntries, listPublicPackages } from './workspace.js';

const packages = listPublicPackages();
emitDeclarations(packages);

const allEntries = packages.flatMap(listEntries);
const program = ts.createProgram(
  allEntries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

/** The top-level statements by which a package declares a symbol. */
function statementsOf(symbol, folder) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && ts.isSourceFile(parent))
    .filter(({ parent }) => resolve(parent.fileName).startsWith(join(folder, 'dist') + sep));
}

function print(statement) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ +(#private|private \w+);\n/gm, '')
    .replace(/import\(["']\.[^)]*\)\./g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

/** Adds the package's symbols that these ones mention, and those that they mention in turn. */
function withMentioned(symbols, folder) {
  const found = new Set(symbols);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statementsOf(original(symbol), folder).length > 0) found.add(original(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of found) statementsOf(symbol, folder).forEach(visit);
  return [...found];
}

function reportOf({ folder, manifest }) {
  const shown = new Set();
  const section = (title, blocks) =>
    blocks.length > 0 ? [`## ${title}`, `\`\`\`ts\n${blocks.join('\n\n')}\n\`\`\``] : [];
  const describe = (alias) => {
    const symbol = original(alias);
    const statements = shown.has(symbol) ? [] : statementsOf(symbol, folder);
    const isTypeOnly = alias.declarations.some(ts.isTypeOnlyExportDeclaration);
    const line = `export ${isTypeOnly ? 'type ' : ''}{ ${symbol.name}${symbol.name === alias.name ? '' : ` as ${alias.name}`} };`;
    const isPlain = symbol.name === alias.name && !(isTypeOnly && symbol.flags & ts.SymbolFlags.Value);
    shown.add(symbol);
    if (isPlain && statements.length > 0) return statements.map((statement) => `export ${print(statement)}`).join('\n');
    return [...statements.map(print), line].join('\n');
  };
  const entries = listEntries({ folder, manifest }).flatMap(({ specifier, types }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types));
    return section(specifier, (module ? checker.getExportsOfModule(module) : []).sort(byName).map(describe));
  });
  const unexported = withMentioned(shown, folder)
    .filter((symbol) => !shown.has(symbol))
    .sort(byName)
    .map((symbol) => statementsOf(symbol, folder).map(print).join('\n'));
  const head = [`# API of ${manifest.name}`, '`npm run api` writes this file. A change to it needs a changeset.'];
  return `${[...head, ...entries, ...section('Mentioned above, but not exported', unexported)].join('\n\n')}\n`;
}

for (const each of packages) {
  const file = join(each.folder, 'api.md');
  const report = reportOf(each);
  if (!process.argv.includes('--check')) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r', '') !== report) {
    spawnSync('diff', ['-u', file, '-'], { input: report, stdio: ['pipe', 'inherit', 'ignore'] });
    console.error(`${relative(ROOT, file)} differs from the built API. If that is meant, run "npm run api".`);
    process.exitCode = 1;
  }
}
