// CLDR's rule-based number formats, as facets/phrases/words/rules.ts reads them.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CldrReader } from '../../../../locales/cldr/reader.js';
import { fallbacksOf, parseTag } from '../../../../locales/tag.js';
import { loadCldr } from '../../cldr-loader.js';

const FOLDER = join(dirname(createRequire(import.meta.url).resolve('cldr-rbnf/package.json')), 'rbnf');

/** Rules for numbers in words, or for ordinals in digits. */
export type RuleKind = 'Spellout' | 'Ordinal';

/**
 * Spellings that people write and CLDR lacks, model-written, by language. A set whose name starts with `read-`
 * is never written.
 */
const READ_ONLY_SETS: Readonly<Record<RuleKind, Readonly<Record<string, string>>>> = {
  Spellout: {
    en: `%read-cardinal-hundreds:
      -x: negative >>;
      x.x: << point >>;
      0: =%spellout-cardinal=;
      1100/100: << hundred[ >>];
      10000: =%spellout-cardinal=;
      %read-cardinal-lakh:
      -x: minus >>;
      x.x: << point >>;
      0: =%spellout-cardinal=;
      100000: << $(cardinal,one{lakh}other{lakhs})$[ >>];
      10000000: << $(cardinal,one{crore}other{crores})$[ >>];`,
    de: `%read-cardinal-hundreds:
      0: =%spellout-numbering=;
      1100/100: <<hundert[>>];
      2000: =%spellout-numbering=;`,
    zh: `%read-cardinal-hundred-millions:
      0: =%spellout-cardinal=;
      100000000: <<$(cardinal,one{亿}other{億})$[>%%cardinal5>];`,
    fr: `%read-ordinal-second:
      2: second;
      3: =%spellout-ordinal-masculine=;
      %read-ordinal-seconde:
      2: seconde;
      3: =%spellout-ordinal-feminine=;`,
  },
  Ordinal: {
    de: `%read-ordinal:
      0: =#,##0=te;
      20: =#,##0=ste;`,
    fr: `%read-ordinal:
      0: =#,##0=$(ordinal,one{ère}other{ème})$;
      %read-ordinal-long:
      0: =#,##0=$(ordinal,one{ier}other{ième})$;`,
    nl: `%%read-suffix:
      0: de;
      1: ste;
      2: de;
      8: ste;
      9: de;
      20: ste;
      100: [>>|ste];
      %read-ordinal:
      0: =#,##0==%%read-suffix=;`,
    es: `%%read-suffix:
      0: mo;
      1: ro;
      2: do;
      3: ro;
      4: to;
      7: mo;
      8: vo;
      9: no;
      10: >>;
      %read-ordinal:
      0: =#,##0==%%read-suffix=;`,
  },
};

/** Rules of CLDR that could not be read back, and their corrections. */
const CORRECTIONS: Readonly<Record<string, readonly [wrong: string, right: string]>> = {
  // The 600th came out as the 6th.
  hr: ['600: šest[ >>];', '600: šestst[ >>];'],
  // 200,000 came out as 2,000.
  ky: ['100000: << миң[>%%commas>];', '100000/1000: << миң[>%%commas>];'],
  // The year 1100 came out as "thousand hundred".
  lb: ['1010/100:', '1100/100:'],
  // Digits in a rule's own text pass no facet, and cannot be read.
  ms: ['No. 1;', 'No. =0=;'],
};

/** The locales that have rules of a kind, as BCP 47 tags. `und` is the root. */
function localesWithRules(kind: RuleKind): string[] {
  const suffix = `-${kind}Rules.txt`;
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith(suffix))
    .map((file) => file.slice(0, -suffix.length).replace('root', 'und').replaceAll('_', '-'));
}

const reader = new CldrReader(loadCldr);

/**
 * The rules of a kind that a locale has or inherits. The root's ordinals, as in "17.", stand only for a language
 * that has rules for words, since of any other CLDR has not been told.
 */
export function rulesOf(locale: string, kind: RuleKind): { rules: string } | undefined {
  const fallbacks = fallbacksOf(parseTag(locale), reader).filter((name) => name !== 'und');
  const source = (of: RuleKind): string | undefined => {
    const names = localesWithRules(of);
    return fallbacks.find((name) => names.includes(name));
  };
  const name = source(kind) ?? (source('Spellout') && 'und');
  const added = READ_ONLY_SETS[kind][parseTag(locale).language] ?? '';
  return name ? { rules: ruleText(name, kind, added) } : undefined;
}

/** The rules of one of those locales. */
function ruleText(name: string, kind: RuleKind, added: string): string {
  const file = `${name.replace('und', 'root').replaceAll('-', '_')}-${kind}Rules.txt`;
  const [wrong, right] = CORRECTIONS[name] ?? ['', ''];
  const rules = readFileSync(join(FOLDER, file), 'utf8').replace(wrong, right);
  const lines = `${rules}\n${added}`.split('\n').map((line) => line.trim());
  return lines.filter(isUsed).map(shortLine).join('\n') + '\n';
}

function isUsed(line: string): boolean {
  const isCollation = line.startsWith('&') || line === '%%lenient-parse:';
  // The last rule of a set of denominators gives bare digits, which mean another number.
  const isBareNumerator = /<[#0]/.test(line);
  return line !== '' && !isCollation && !isBareNumerator && !/^(Inf|NaN):/.test(line);
}

/** Soft hyphens and zero-width spaces go, since nobody sees them and they break comparisons and searches. */
function shortLine(line: string): string {
  const [, descriptor, body] = /^(.*?): *'?(.*?);?$/.exec(line)!;
  const base = /^\d/.test(descriptor!) ? descriptor!.replaceAll(',', '') : descriptor;
  return `${base}:${body!.replace(/[\u00ad\u200b]/g, '')}`;
}
