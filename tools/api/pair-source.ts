// One file of declarations that holds two versions of the API, so that the compiler can compare them.
// A released declaration X becomes Was_X, but every type that it mentions stays today's, as it does for a
// program that upgrades. Pair_X is [Was_X, X] over the same type parameters.
import ts from 'typescript';
import { nameNodeOf, textOf } from './report-entries.js';
import type { Entry } from './report-entries.js';

type Container = ts.ClassDeclaration | ts.InterfaceDeclaration;
type Generic = Container | ts.TypeAliasDeclaration;

const isContainer = (node: ts.Node): node is Container =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

function listOf(nodes: readonly ts.Node[] | undefined, show = (node: ts.Node) => node.getText()): string {
  return nodes?.length ? `<${nodes.map(show).join(', ')}>` : '';
}

const argumentsOf = ({ typeParameters }: Generic): string =>
  listOf(typeParameters, (node) => (node as ts.TypeParameterDeclaration).name.text);

/** A node's text, with what `replace` answers in place of some of the nodes in it. */
function rewrite(node: ts.Node, replace: (inner: ts.Node) => string | undefined): string {
  return (
    replace(node) ??
    (node
      .getChildren()
      .map((child) => rewrite(child, replace))
      .join(' ') ||
      node.getText())
  );
}

/** The compiler lets a method's parameters narrow, but not a function type's, so methods become those. */
function membersOf({ members }: Container, self: string): string {
  const show = (node: ts.Node): string =>
    rewrite(node, (inner) => (ts.isThisTypeNode(inner) ? self : undefined));
  const methods = new Map<string, string[]>();
  const others: string[] = [];
  for (const member of members) {
    if (!ts.isMethodDeclaration(member) && !ts.isMethodSignature(member)) {
      others.push(show(member));
      continue;
    }
    const head = [...(member.modifiers ?? []), member.name, member.questionToken].map((node) =>
      node?.getText(),
    );
    const key = head.join(' ');
    const parameters = member.parameters.map(show).join(', ');
    const signature = `${listOf(member.typeParameters, show)}(${parameters}): ${show(member.type!)};`;
    methods.set(key, [...(methods.get(key) ?? []), signature]);
  }
  return [...others, ...[...methods].map(([key, signatures]) => `${key}: { ${signatures.join(' ')} };`)].join(
    '\n',
  );
}

/** New_X holds the public constructors of a class, again as function types. */
function constructorsOf(node: ts.ClassDeclaration, name: string): string {
  const isPublic = (member: ts.ClassElement): boolean =>
    !ts.getModifiers(member as ts.ConstructorDeclaration)?.length;
  const signatures = node.members
    .filter(ts.isConstructorDeclaration)
    .filter(isPublic)
    .map((member) => {
      const parameters = member.parameters.map((parameter) => parameter.getText()).join(', ');
      return `${listOf(node.typeParameters)}(${parameters}) => unknown`;
    });
  const abstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract ? 'abstract' : '';
  return `type New_${name} = [${signatures.map((signature) => `${abstract} new ${signature}`).join(', ')}];`;
}

function releasedForm(entry: Entry, statement: ts.Statement, helpers: ReadonlySet<string>): string {
  const nameNode = nameNodeOf(statement);
  const name = nameNode.getText();
  if (!isContainer(statement))
    return rewrite(statement, (node) => (node === nameNode ? `Was_${name}` : undefined));
  // What it inherits from a helper is its own promise, wherever that is declared today.
  const isHelperBase = (node: ts.Node): boolean =>
    ts.isExpressionWithTypeArguments(node.parent) && ts.isIdentifier(node) && helpers.has(node.text);
  const bases = (statement.heritageClauses ?? []).map((clause) =>
    rewrite(clause, (node) => (isHelperBase(node) ? `Was_${node.getText()}` : undefined)),
  );
  const isClass = ts.isClassDeclaration(statement);
  const head = `${isClass ? 'abstract class' : 'interface'} Was_${name}${listOf(statement.typeParameters)}`;
  const body = membersOf(statement, entry.entryPoint ? name + argumentsOf(statement) : 'any');
  return `${head} ${bases.join(' ')} {\n${body}\n}\n${isClass ? constructorsOf(statement, name) : ''}`;
}

function pairOf({ name, statements }: Entry): string {
  const node = statements.find(
    (each): each is Generic => isContainer(each) || ts.isTypeAliasDeclaration(each),
  );
  if (!node) return '';
  return `type Pair_${name}${listOf(node.typeParameters)} = [Was_${name}${argumentsOf(node)}, ${name}${argumentsOf(node)}];`;
}

/** One entry for each name: that of `entryPoint`, or else the first of `entries`. */
function byName(entries: readonly Entry[], entryPoint: string | undefined): Entry[] {
  const own = entries.filter((entry) => entryPoint !== undefined && entry.entryPoint === entryPoint);
  const chosen = new Map<string, Entry>();
  for (const entry of [...own, ...entries]) {
    if (entry.name !== 'default' && !chosen.has(entry.name)) chosen.set(entry.name, entry);
  }
  return [...chosen.values()];
}

/** The file's text, for comparing the exports of one entry point, or else the helpers. */
export function pairSource(
  released: readonly Entry[],
  current: readonly Entry[],
  entryPoint: string | undefined,
): string {
  const helpers = new Set(released.filter((entry) => !entry.entryPoint).map(({ name }) => name));
  const isReleased = (now: Entry): boolean =>
    released.some((was) => was.name === now.name && was.entryPoint === now.entryPoint);
  // A helper that is gone keeps its released meaning.
  const meanings = byName([...current.filter(isReleased), ...current, ...released], entryPoint);
  const forms = byName(released, entryPoint).flatMap((entry) => [
    ...entry.statements.map((statement) => releasedForm(entry, statement, helpers)),
    pairOf(entry),
  ]);
  return [...meanings.map(textOf), ...forms, 'export {};'].join('\n');
}
