// To a bundler, `Fmt.left | Fmt.right` may have side effects, so whatever is defined with it stays in every
// user's bundle. The build therefore writes each member's value, as tsc does for a const enum.
import type { Plugin } from 'rollup';
import ts from 'typescript';

/** A Rollup plugin for the TypeScript files that `entries` lead to. It must come before the types are stripped. */
export function inlineEnums(entries: readonly string[]): Plugin {
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const enumNames = new Set(
    program
      .getSourceFiles()
      .flatMap((file) => file.statements.filter(ts.isEnumDeclaration).map(({ name }) => name.text)),
  );

  function valueOf(node: ts.Node): string | number | undefined {
    if (!ts.isPropertyAccessExpression(node) || !enumNames.has(node.expression.getText())) return undefined;
    const member = checker.getSymbolAtLocation(node)?.valueDeclaration;
    return member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined;
  }

  return {
    name: 'inline-enums',
    transform(_source, path) {
      const file = program.getSourceFile(path);
      if (!file) return null;
      let result = '';
      let copied = 0;
      const visit = (node: ts.Node): void => {
        const value = valueOf(node);
        if (value === undefined) return ts.forEachChild(node, visit);
        result += `${file.text.slice(copied, node.getStart())}(${JSON.stringify(value)})`;
        copied = node.end;
      };
      visit(file);
      return result + file.text.slice(copied);
    },
  };
}
