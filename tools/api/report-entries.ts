// Reads a report of the API back. Its grammar is TypeScript's, but for the title and the headings:
//   report = title {"## " (entry point | "Not exported…") {remark | declaration}}
import ts from 'typescript';

/** All the declarations of one name. */
export interface Entry {
  readonly name: string;
  /** What users import it from. A helper, which signatures only mention, has none. */
  readonly entryPoint: string | undefined;
  readonly isTypeOnly: boolean;
  readonly statements: ts.Statement[];
}

/** The identifier that a statement declares. */
export function nameNodeOf(statement: ts.Statement): ts.Node {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return (declaration as ts.NamedDeclaration).name!;
}

/** The entries of a report, with the helpers last. */
export function entriesOf(report: string): Entry[] {
  const [, ...sections] = report.split(/^## /m);
  return sections.flatMap((section) => {
    const [heading = ''] = section.split('\n', 1);
    const file = ts.createSourceFile('api.d.ts', section.slice(heading.length), ts.ScriptTarget.Latest, true);
    const entries: Entry[] = [];
    for (const statement of file.statements) {
      const remarks = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
      const name = /exported as (\w+)$/m.exec(remarks)?.[1] ?? nameNodeOf(statement).getText();
      const previous = entries.at(-1);
      const entryPoint = heading.startsWith('Not exported') ? undefined : heading;
      // Helpers of different modules can share a name.
      if (previous?.name === name && entryPoint) previous.statements.push(statement);
      else
        entries.push({
          name,
          entryPoint,
          isTypeOnly: remarks.includes('type only'),
          statements: [statement],
        });
    }
    return entries;
  });
}

/** An entry as it stands in its report. */
export function textOf({ statements }: Entry): string {
  return statements.map((statement) => statement.getText()).join('\n');
}
