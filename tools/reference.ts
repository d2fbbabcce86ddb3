// Builds the site in docs/reference: the README, the manual, and each entry point's exports grouped by task.
// usage: npm run docs
import { resolve } from 'node:path';
import { Application, Comment, ReflectionGroup, ReflectionKind } from 'typedoc';
import type { DeclarationReflection, DocumentReflection, ProjectReflection } from 'typedoc';
import { SOURCES } from './entry-points.js';
import { FIRST_REFERENCE, GUIDES, TASKS } from './reference/contents.js';
import type { Task } from './reference/contents.js';

type Child = DeclarationReflection | DocumentReflection;

const KINDS = [ReflectionKind.Function, ReflectionKind.Class, ReflectionKind.Variable];

/** Sorts by where each item's key stands in `order`, with the others last. */
function inOrder<Item, Key>(
  items: readonly Item[],
  order: readonly Key[],
  keyOf: (item: Item) => Key,
): Item[] {
  const rank = (item: Item): number =>
    order.includes(keyOf(item)) ? order.indexOf(keyOf(item)) : order.length;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

function groupOf(
  title: string,
  owner: DeclarationReflection | ProjectReflection,
  children: Child[],
): ReflectionGroup {
  return Object.assign(new ReflectionGroup(title, owner), { children });
}

const sourceOf = (child: DeclarationReflection): string =>
  child.project.getSymbolIdFromReflection(child)?.packagePath ?? '';

/** What is called comes before the types that describe it. */
function groupExports(module: DeclarationReflection, named: readonly Task[] = []): void {
  const tasks: Task[] = [...named, [named.length > 0 ? 'Other' : 'Exports', /^/]];
  const groups = tasks.map(([title]) => groupOf(title, module, []));
  const helpers = groupOf('Named in signatures', module, []);
  for (const child of inOrder(module.children ?? [], KINDS, ({ kind }) => kind)) {
    const isHelpers = child.kindOf(ReflectionKind.Module);
    const group = isHelpers
      ? helpers
      : groups[tasks.findIndex(([, sources]) => sources.test(sourceOf(child)))];
    group!.children.push(child);
  }
  module.groups = [...groups, helpers].filter(({ children }) => children.length > 0);
}

function arrange(project: ProjectReflection): void {
  const modules = Object.entries(SOURCES).map(([specifier, source]) => {
    const module = project.children!.find((child) => resolve(sourceOf(child)) === source)!;
    module.name = specifier;
    groupExports(module, TASKS[specifier]);
    return module;
  });
  const pages = inOrder(project.documents!, [...GUIDES, ...FIRST_REFERENCE], ({ name }) => name);
  const guides = pages.filter(({ name }) => GUIDES.includes(name));
  const reference = pages.filter((page) => !guides.includes(page));
  project.groups = [
    groupOf('Guides', project, guides),
    groupOf('Reference', project, reference),
    groupOf('API', project, modules),
  ];
  for (const page of pages) page.name = /^# (.+)/.exec(Comment.combineDisplayParts(page.content))![1]!;
}

const app = await Application.bootstrapWithPlugins({ entryPoints: Object.values(SOURCES) });
const project = await app.convert();
if (project) {
  arrange(project);
  app.validate(project);
  await app.generateOutputs(project);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
