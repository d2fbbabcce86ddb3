// Turns a page's samples into one module that checks them, line for line, so that errors name the page's lines.
import ts from 'typescript';
import { linesOf } from './markdown.js';

const CLAIM = /^\/[/*]+\s*(=>|throws\b)(.*)/s;

const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile('page.ts', code, ts.ScriptTarget.Latest, true);

interface Comment extends ts.CommentRange {
  /** The expression statement that the comment directly follows. */
  readonly statement: ts.ExpressionStatement | undefined;
}

function commentsOf(file: ts.SourceFile): Comment[] {
  const statements = new Map<number, ts.ExpressionStatement>();
  const comments = new Map<number, Comment>();
  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node)) statements.set(node.end, node);
    if (!ts.isToken(node)) return node.getChildren().forEach(visit);
    for (const rangesAt of [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges]) {
      for (const range of rangesAt(file.text, node.pos) ?? []) {
        comments.set(range.pos, { ...range, statement: statements.get(node.pos) });
      }
    }
  };
  visit(file);
  return [...comments.values()].sort((a, b) => a.pos - b.pos);
}

/** What stands before and after an expression to check a claim about it, unless the claim is malformed. */
function wrapperFor(kind: string, claim: string, line: number): [string, string] | undefined {
  if (kind === 'throws') {
    const name = /^\s*([A-Z]\w*)/.exec(claim)?.[1];
    const check = `$checks.threw(${line}, '${name}', $thrown);`;
    return name
      ? ['{ let $thrown; try { (', `); } catch (error) { $thrown = error; } ${check} }`]
      : undefined;
  }
  const source = `(${claim}\n)`;
  const { diagnostics } = ts.transpileModule(source, { reportDiagnostics: true });
  if (diagnostics?.length) return undefined;
  const { expression } = parse(source).statements[0] as ts.ExpressionStatement;
  if (!ts.isParenthesizedExpression(expression)) return undefined;
  return [`$checks.equal(${line}, (`, `), (${expression.expression.getText()}));`];
}

/** The module that runs a page's samples, and the claims in them that it cannot check. */
export function samplesOf(page: string, checksModule: string): { module: string; problems: string[] } {
  const lines = linesOf(page);
  const problems = lines.flatMap(({ text, fence = 'ts' }, index) =>
    /^(?!ts$|ts ignore$)(ts|typescript|js|javascript)\b/i.test(fence) && /\/\/\s*(=>|throws\b)/.test(text)
      ? `line ${index + 1}: only a block fenced as ts is checked`
      : [],
  );
  const file = parse(lines.map(({ text, fence }) => (fence === 'ts' ? text : '')).join('\n'));
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1;

  const edits: [start: number, end: number, text: string][] = [];
  const claimed = new Map<ts.Node, number>();
  for (const { pos, end, statement } of commentsOf(file)) {
    const [, kind, claim = ''] = CLAIM.exec(file.text.slice(pos, end)) ?? [];
    if (!kind) continue;
    const line = lineAt(pos);
    const wrapper = wrapperFor(kind, claim, line);
    if (!statement || claimed.has(statement) || line > lineAt(statement.end) + 1) {
      problems.push(`line ${line}: the claim follows no expression statement`);
    } else if (!wrapper) {
      problems.push(`line ${line}: expected ${kind === '=>' ? 'an expression' : "an error's name"}`);
    } else {
      claimed.set(statement, line);
      edits.push([statement.getStart(), statement.getStart(), wrapper[0]]);
      edits.push([statement.expression.end, statement.end, wrapper[1]]);
    }
  }

  const code = edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end), file.text);
  const opening = `import * as $checks from ${JSON.stringify(checksModule)}; $checks.expect([${[...claimed.values()]}]);`;
  return { module: opening + code, problems };
}
