// Writes the program that does what a panel shows.
import type { Locale } from 'imbue-js';
import { byId, element } from './view.js';

function quote(text: string): string {
  const mark = text.includes("'") ? '"' : "'";
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    .replaceAll('\n', '\\n')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (invisible) => `\\u{${invisible.codePointAt(0)!.toString(16)}}`);
  return mark + escaped + mark;
}

/** Plain data as JavaScript source. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${/^[a-z]+$/i.test(key) ? key : quote(key)}: ${literal(member)}`);
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

/** Options as a call's last argument, or nothing if there are none. */
export function andOptions(options: object): string {
  const source = literal(options);
  return source === '{}' ? '' : `, ${source}`;
}

/** A statement, with a comment that gives what `run` returns or throws. */
export function claim(expression: string, run: () => unknown): string {
  try {
    return `${expression}; // => ${literal(run())}`;
  } catch (error) {
    return `${expression}; // throws ${(error as Error).name}`;
  }
}

/** The statement that names the chosen locale `loc`. */
export const declareLocale = (chosen: Locale): string => `const loc = locale(${literal(chosen.name())});`;

/** An import statement. */
export const importing = (names: string, module = 'imbue-js'): string =>
  `import { ${names} } from '${module}';`;

/** Cuts a line into tokens. A group's name is the class that colours it. */
const TOKEN =
  /(?<comment>\/\/.*)|(?<string>'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<keyword>\b(?:await|const|for|from(?= ')|import|new|of)\b)|(?<call>\w+(?=\())|\w+|./gs;

function highlighted(line: string): HTMLElement {
  const tokens = [...line.matchAll(TOKEN)].map(({ 0: text, groups }) => {
    const className = Object.keys(groups!).find((name) => groups![name] !== undefined);
    return className ? Object.assign(element('span', text), { className }) : text;
  });
  return element('code', ...tokens, '\n');
}

/** Shows a program in the element `PANEL-code`. */
export function showCode(panel: string, lines: readonly string[]): void {
  byId(`${panel}-code`).replaceChildren(...lines.map(highlighted));
}
