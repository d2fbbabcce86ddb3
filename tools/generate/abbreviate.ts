// Over half of the table of all locales is JSON's keys and punctuation, and an engine scans all of it at start-up.

/** A run of keys and punctuation, such as `"]},"weekdays":{"wide":["`. */
const STRUCTURE = /(?:"[\w*]+":|["[\]{},])+/g;
const LEAD = '~';
/** What may follow the lead: the printable ASCII characters that need no escape in a string. */
const LETTERS = Array.from({ length: 0x7f - 0x21 }, (_, i) => String.fromCharCode(0x21 + i)).filter(
  (letter) => !`"'\\`.includes(letter),
);

/** Puts codes such as `~a` in the place of the runs that take most room. Lines that explain them come first. */
export function abbreviate(lines: readonly (readonly [string, string])[]): [key: string, value: string][] {
  const savings = new Map<string, number>();
  for (const [name, json] of lines) {
    if (json.includes(LEAD)) throw new Error(`The data of ${name} has a ${LEAD}, which starts a code`);
    for (const [run] of json.matchAll(STRUCTURE)) savings.set(run, (savings.get(run) ?? 0) + run.length - 2);
  }
  const best = [...savings].sort((a, b) => b[1] - a[1]).slice(0, LETTERS.length);
  const codes = new Map(best.map(([run], i) => [run, LEAD + LETTERS[i]!]));
  return [
    ...[...codes].map(([run, code]): [string, string] => [code, run]),
    ...lines.map(([name, json]): [string, string] => [
      name,
      json.replace(STRUCTURE, (run) => codes.get(run) ?? run),
    ]),
  ];
}
