// Writes the report of the public API from the built declarations, or with --check compares it.
// Either way, it fails if a program written against the released API would break.
// usage: npm run api -- [--check]
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { breaksBetween, isStyle } from './api/breaks.js';
import type { MayGrow } from './api/breaks.js';
import { ENTRY_POINTS } from './entry-points.js';

const REPORT = 'docs/api-report.txt';
/** The report of each release. Some types of the first had grown by the second. */
const RELEASES: Readonly<Record<string, MayGrow>> = {
  'tools/data/api-9df6851.txt': () => true,
  'tools/data/api-74c1e26.txt': isStyle,
};
const OWN_FILES = resolve('dist/types');

const program = ts.createProgram(
  ENTRY_POINTS.map(({ types }) => resolve(types)),
  { module: ts.ModuleKind.NodeNext, types: ['node'] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const targetOf = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** By code unit, so that the order is the same in every locale. Overloads keep their order. */
const sorted = <T>(items: Iterable<T>, keyOf: (item: T) => string): T[] =>
  [...items].sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));

function visibleMembers<M extends ts.ClassElement | ts.TypeElement>(members: readonly M[]): M[] {
  const isHidden = (member: M): boolean =>
    member.name !== undefined &&
    (ts.isPrivateIdentifier(member.name) ||
      (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0);
  return sorted(
    members.filter((member) => !isHidden(member)),
    (member) => member.name?.getText() ?? '',
  );
}

function publicPartOf(node: ts.Declaration): ts.Node {
  if (ts.isVariableDeclaration(node)) return node;
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return node;
  const head = [node.modifiers, node.name!, node.typeParameters, node.heritageClauses] as const;
  return ts.isClassDeclaration(node)
    ? ts.factory.createClassDeclaration(...head, visibleMembers(node.members))
    : ts.factory.createInterfaceDeclaration(...head, visibleMembers(node.members));
}

/** The package's top-level declarations that a printed signature names. */
const mentioned = new Set<ts.Symbol>();

function noteMentions(node: ts.Node): void {
  const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const symbol = found && targetOf(found);
  const declaration = symbol?.declarations?.[0];
  if (declaration && resolve(declaration.getSourceFile().fileName).startsWith(OWN_FILES)) {
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    if (statement.parent && ts.isSourceFile(statement.parent)) mentioned.add(symbol);
  }
  ts.forEachChild(node, noteMentions);
}

function signatureOf(exported: ts.Symbol): string {
  const symbol = targetOf(exported);
  if (!symbol.declarations) throw new Error(`${exported.name} has no declaration`);
  const texts = symbol.declarations.map((declaration) => {
    const node = publicPartOf(declaration);
    noteMentions(node);
    const text = printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
    return ts.isVariableDeclaration(node) ? `const ${text};` : text;
  });
  const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  const remarks = [
    ...(exported.name === symbol.name ? [] : [`// exported as ${exported.name}`]),
    ...(isTypeOnly && symbol.flags & ts.SymbolFlags.Value ? ['// exported as a type only'] : []),
  ];
  return [...remarks, ...texts]
    .join('\n')
    .replace(/^(export )?(declare )?/gm, '')
    .replace(/import\(["']\.[^"']*["']\)\./g, '');
}

function section(title: string, symbols: Iterable<ts.Symbol>): string {
  const entries = [...symbols].map((symbol) => ({ name: symbol.name, text: signatureOf(symbol) }));
  const texts = sorted(entries, ({ name, text }) => `${name} ${text}`).map(({ text }) => text);
  return `\n## ${title}\n\n${texts.join('\n')}\n`;
}

let report = '# The public API. "npm run api" rewrites this file, and CI compares it.\n';
const exported = new Set<ts.Symbol>();
for (const { specifier, types } of ENTRY_POINTS) {
  const file = program.getSourceFile(resolve(types));
  if (!file) throw new Error(`${types} is missing: run "npm run build"`);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
  for (const symbol of symbols) exported.add(targetOf(symbol));
  report += section(specifier, symbols);
}
// A base class or a parameter's type is a promise too. The set grows as the loop follows it.
for (const symbol of mentioned) signatureOf(symbol);
const helpers = [...mentioned].filter((symbol) => !exported.has(symbol));
report += section('Not exported, but named above', helpers);

// The comparison with a release tells types apart by their names.
const named = [...exported, ...helpers];
for (const helper of helpers) {
  if (!named.some((other) => other !== helper && other.name === helper.name)) continue;
  console.error(`Two types of the API are named ${helper.name}: rename the one that is not exported`);
  process.exitCode = 1;
}

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
if (!values.check) {
  writeFileSync(REPORT, report);
} else if (readFileSync(REPORT, 'utf8') !== report) {
  spawnSync('diff', ['-u', REPORT, '-'], { input: report, stdio: ['pipe', 'inherit', 'inherit'] });
  console.error(`The API differs from ${REPORT}. If that is meant, run "npm run api" and commit the result.`);
  process.exitCode = 1;
}

for (const [release, mayGrow] of Object.entries(RELEASES)) {
  for (const problem of breaksBetween(readFileSync(release, 'utf8'), report, mayGrow)) {
    console.error(`The API of ${release} is broken: ${problem}`);
    process.exitCode = 1;
  }
}
