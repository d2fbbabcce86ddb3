// Finds what a program written against one report of the API could no longer do with another.
import ts from 'typescript';
import { pairSource } from './pair-source.js';
import { entriesOf, textOf } from './report-entries.js';
import type { Entry } from './report-entries.js';

const FILE = 'api.d.ts';

/** Says which released types may have gained a required member, or a value of a union. */
export type MayGrow = (name: string) => boolean;

/** Only the library makes a style, so no program has to supply what one gains. */
export const isStyle: MayGrow = (name) => ['NumberStyle', 'MoneyStyle', 'TimeTextStyle'].includes(name);

/** The compiler's own declarations, which take most of the time to parse. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

function compile(source: string): { checker: ts.TypeChecker; symbols: Map<string, ts.Symbol> } {
  const options = { strict: true, target: ts.ScriptTarget.ESNext, types: [] };
  const file = ts.createSourceFile(FILE, source, ts.ScriptTarget.Latest, true);
  const host = ts.createCompilerHost(options);
  const getSourceFile: typeof host.getSourceFile = (name, ...rest) => {
    if (name === FILE) return file;
    if (!libraryFiles.has(name)) libraryFiles.set(name, host.getSourceFile(name, ...rest));
    return libraryFiles.get(name);
  };
  const checker = ts.createProgram([FILE], options, { ...host, getSourceFile }).getTypeChecker();
  const symbols = checker.getSymbolsInScope(file, ts.SymbolFlags.Type | ts.SymbolFlags.Value);
  return { checker, symbols: new Map(symbols.map((symbol) => [symbol.name, symbol])) };
}

const has = (member: ts.Symbol, flag: ts.ModifierFlags): boolean =>
  member.declarations?.some((declaration) => ts.getCombinedModifierFlags(declaration) & flag) ?? false;
const isOptional = (member: ts.Symbol): boolean => (member.flags & ts.SymbolFlags.Optional) !== 0;

class Comparison {
  readonly #checker: ts.TypeChecker;
  readonly #symbols: Map<string, ts.Symbol>;
  readonly #mayGrow: MayGrow;

  constructor(source: string, mayGrow: MayGrow) {
    this.#mayGrow = mayGrow;
    ({ checker: this.#checker, symbols: this.#symbols } = compile(source));
  }

  /** What is wrong with today's declaration of a released name. */
  problemsOf(name: string): string[] {
    const [was, now] = [this.#symbols.get(`Was_${name}`)!, this.#symbols.get(name)!];
    if (was.flags & ts.SymbolFlags.Value && !(now.flags & ts.SymbolFlags.Value))
      return [`${name} is no value`];
    if (was.flags & ts.SymbolFlags.Type && !(now.flags & ts.SymbolFlags.Type)) return [`${name} is no type`];
    if (was.flags & ts.SymbolFlags.Enum) return this.#enumProblems(name, was, now);
    if (was.flags & ts.SymbolFlags.Class) return this.#classProblems(name, was, now);
    const isGiven = !(was.flags & ts.SymbolFlags.Value) || this.#fits(this.#typeOf(now), this.#typeOf(was));
    if (!isGiven) return [`${name} has an incompatible type`];
    if (!(was.flags & ts.SymbolFlags.Type)) return [];
    const [before, after] = this.#tuple(`Pair_${name}`) as [ts.Type, ts.Type];
    const problems =
      was.flags & ts.SymbolFlags.Interface
        ? this.#interfaceProblems(name, before, after)
        : this.#fits(before, after)
          ? []
          : [`${name} has an incompatible type`];
    if (problems.length > 0 || this.#mayGrow(name)) return problems;
    // A program both makes values of a type and takes them from the library.
    return this.#fits(before, after) && this.#fits(after, before) ? [] : [`${name} has grown`];
  }

  #typeOf(symbol: ts.Symbol): ts.Type {
    return this.#checker.getTypeOfSymbol(symbol);
  }

  #fits(source: ts.Type, target: ts.Type): boolean {
    return this.#checker.isTypeAssignableTo(source, target);
  }

  #tuple(alias: string): readonly ts.Type[] {
    const type = this.#checker.getDeclaredTypeOfSymbol(this.#symbols.get(alias)!);
    return this.#checker.getTypeArguments(type as ts.TypeReference);
  }

  #isFunction(member: ts.Symbol): boolean {
    return this.#typeOf(member).getNonNullableType().getCallSignatures().length > 0;
  }

  #enumProblems(name: string, was: ts.Symbol, now: ts.Symbol): string[] {
    const valueOf = (member?: ts.Symbol): unknown =>
      member && this.#checker.getConstantValue(member.valueDeclaration as ts.EnumMember);
    if (now.exports!.size > was.exports!.size && !this.#mayGrow(name)) return [`${name} has grown`];
    return [...was.exports!]
      .filter(([key, member]) => valueOf(member) !== valueOf(now.exports?.get(key)))
      .map(([, member]) => `${name}.${member.name} is gone or has another value`);
  }

  /** A program reads a class's members, so each must still give what it gave. */
  #classProblems(name: string, was: ts.Symbol, now: ts.Symbol): string[] {
    const [before, after] = this.#tuple(`Pair_${name}`) as [ts.Type, ts.Type];
    const gives = (old: ts.Symbol, member: ts.Symbol): boolean =>
      this.#fits(this.#typeOf(member), this.#typeOf(old));
    const isBuilt = this.#tuple(`New_${name}`).every((signature) => this.#fits(this.#typeOf(now), signature));
    return [
      ...(isBuilt ? [] : [`${name} has an incompatible constructor`]),
      ...this.#memberProblems(name, this.#typeOf(was), this.#typeOf(now), gives),
      ...this.#memberProblems(name, before, after, gives),
      ...this.#demands(name, before, after, (member) => has(member, ts.ModifierFlags.Abstract)),
    ];
  }

  /** A program calls an interface's functions and may supply its data, so data must take what it took. */
  #interfaceProblems(name: string, before: ts.Type, after: ts.Type): string[] {
    const serves = (old: ts.Symbol, member: ts.Symbol): boolean =>
      this.#isFunction(old)
        ? this.#fits(this.#typeOf(member), this.#typeOf(old))
        : this.#fits(this.#typeOf(old), this.#typeOf(member));
    const isData = !isStyle(name) && !before.getProperties().some((member) => this.#isFunction(member));
    return [
      ...this.#memberProblems(name, before, after, serves),
      ...this.#demands(name, before, after, (member) => isData && !isOptional(member)),
    ];
  }

  #memberProblems(
    name: string,
    before: ts.Type,
    after: ts.Type,
    isCompatible: (old: ts.Symbol, member: ts.Symbol) => boolean,
  ): string[] {
    const members = new Map(after.getProperties().map((member) => [member.escapedName, member]));
    return before.getProperties().flatMap((old) => {
      if (old.flags & ts.SymbolFlags.Prototype) return [];
      const member = members.get(old.escapedName);
      const gained = (flag: ts.ModifierFlags): boolean => has(member!, flag) && !has(old, flag);
      const label = `${name}.${this.#checker.symbolToString(old)}`;
      if (!member || gained(ts.ModifierFlags.Protected)) return `${label} is gone`;
      return isCompatible(old, member) ? [] : `${label} has an incompatible type`;
    });
  }

  /** The members that a program has to supply today, and did not have to. */
  #demands(
    name: string,
    before: ts.Type,
    after: ts.Type,
    isDemanded: (member: ts.Symbol) => boolean,
  ): string[] {
    const demanded = (type: ts.Type): string[] =>
      type
        .getProperties()
        .filter(isDemanded)
        .map((member) => this.#checker.symbolToString(member));
    const known = demanded(before);
    return demanded(after).flatMap((member) =>
      known.includes(member) ? [] : `${name}.${member} is required`,
    );
  }
}

/** Whether a helper's own declaration is a promise. Others are compared as part of what mentions them. */
function isPlainType({ statements: [statement] }: Entry): boolean {
  return ts.isTypeAliasDeclaration(statement!)
    ? !statement.typeParameters
    : ts.isInterfaceDeclaration(statement!);
}

/** Lists how `report` breaks a program that was written against `releasedReport`. */
export function breaksBetween(releasedReport: string, report: string, mayGrow: MayGrow): string[] {
  const [released, current] = [entriesOf(releasedReport), entriesOf(report)];
  const entryPoints = new Set(released.map(({ entryPoint }) => entryPoint));
  // Two entry points may export one name, so each has a comparison in which the name means its own.
  return [...entryPoints].flatMap((entryPoint) => {
    const comparison = new Comparison(pairSource(released, current, entryPoint), mayGrow);
    return released
      .filter((was) => was.entryPoint === entryPoint)
      .flatMap((was) => entryProblems(was, current, comparison));
  });
}

function entryProblems(was: Entry, current: readonly Entry[], comparison: Comparison): string[] {
  const { name, entryPoint } = was;
  if (!entryPoint) return isPlainType(was) ? comparison.problemsOf(name) : [];
  const now = current.find((entry) => entry.name === name && entry.entryPoint === entryPoint);
  if (!now) return [`${name} is gone from ${entryPoint}`];
  if (now.isTypeOnly && !was.isTypeOnly) return [`${name} is no value`];
  if (name !== 'default') return comparison.problemsOf(name);
  return textOf(now) === textOf(was) ? [] : [`The default export of ${entryPoint} has changed`];
}
