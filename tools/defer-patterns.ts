// As it scans a file, V8 checks each regular expression, and for a `\p{…}` builds its whole set of characters.
// That took a tenth of the package's start-up. The build therefore has each of those made on first use.
import type { Plugin } from 'rollup';
import ts from 'typescript';

const UNICODE_PROPERTY = /\\[pP]\{/;

/** A Rollup plugin for TypeScript or JavaScript files. A pattern outside any function stays as it is. */
export const deferPatterns: Plugin = {
  name: 'defer-patterns',
  transform(source, path) {
    if (!UNICODE_PROPERTY.test(source)) return null;
    const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
    const names: string[] = [];
    let result = '';
    let copied = 0;
    const visit = (node: ts.Node): void => {
      if (!ts.isRegularExpressionLiteral(node)) return ts.forEachChild(node, visit);
      if (!UNICODE_PROPERTY.test(node.text) || !ts.findAncestor(node, ts.isFunctionLike)) return;
      const [, pattern, flags = ''] = /^\/(.*)\/(\w*)$/s.exec(node.text)!;
      // All calls then share one object, so it must keep no position from one to the next.
      if (/[gy]/.test(flags) && !isArgumentOfTextMethod(node)) return;
      const name = `unicodePattern${names.length + 1}`;
      names.push(name);
      result += source.slice(copied, node.getStart());
      result += `(${name} ??= new RegExp(${JSON.stringify(pattern)}, '${flags}'))`;
      copied = node.end;
    };
    visit(file);
    return names.length === 0 ? null : `let ${names.join(', ')};\n${result}${source.slice(copied)}`;
  },
};

/** These methods start at the beginning, whatever `lastIndex` is. */
function isArgumentOfTextMethod({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /\.(?:replace|match)$/.test(parent.expression.getText());
}
