// Reads zic's input language, of which tzdata.zi is the abbreviated form:
//
//   Rule NAME FROM TO - IN ON AT SAVE LETTERS
//   Zone NAME STDOFF RULES FORMAT [UNTIL]      a line with UNTIL is continued by the next:
//             STDOFF RULES FORMAT [UNTIL]
//   Link TARGET NAME

import { badData, findWord, readTimeOfYear, readOffset, readSaving, readYear } from './tzdata-fields.js';
import type { TimeOfYear, Saving } from './tzdata-fields.js';

/** Each rule of a zone makes its own abbreviation, so a long one would cost its length many times over. */
const MAX_LINE_LENGTH = 200;
const MAX_LINK_DEPTH = 16;

/** A change of daylight saving that happens once in each of some years. */
export interface Rule extends Saving {
  readonly from: number;
  /** `Infinity` for a rule that is still in force. */
  readonly to: number;
  readonly at: TimeOfYear;
  /** What stands for `%s` in the abbreviation. */
  readonly letters: string;
}

/** One line of a zone: a stretch of its history with one standard offset. */
export interface Era {
  readonly standardOffset: number;
  /** The saving until a rule changes it. */
  readonly saving: Saving;
  readonly rules: readonly Rule[];
  readonly format: string;
  readonly until: { readonly year: number; readonly at: TimeOfYear } | undefined;
}

/** A database, read but not yet expanded. */
export interface Tzdata {
  readonly version: string;
  /** For each zone, what reads its lines. Reading all of them would slow down the first look-up. */
  readonly zones: ReadonlyMap<string, () => readonly Era[]>;
  /** For each other name, the zone that it finally leads to. */
  readonly links: ReadonlyMap<string, string>;
}

/** Finds the zones and links of a database. Throws a `LocaleError` if a line has the wrong shape. */
export function readTzdata(text: string): Tzdata {
  const reader = new TzdataReader();
  for (const line of text.split('\n')) reader.read(line);
  return { version: versionOf(text), ...reader.finish() };
}

/** The version that a database's first line states. */
export function versionOf(text: string): string {
  return /^# version (\S+)/.exec(text)?.[1] ?? 'unknown';
}

/** Reads every zone of a database, so that a bad field throws now and not when its zone is first used. */
export function checkTzdata(text: string): void {
  for (const readEras of readTzdata(text).zones.values()) readEras();
}

type Fields = readonly string[];

class TzdataReader {
  readonly #ruleLines = new Map<string, Fields[]>();
  readonly #rules = new Map<string, Rule[]>();
  readonly #zones = new Map<string, Fields[]>();
  readonly #links = new Map<string, string>();
  /** The zone whose last line had an UNTIL. */
  #unfinished: string | undefined;

  read(line: string): void {
    const content = line.split('#', 1)[0]!.trim();
    if (content === '') return;
    if (content.length > MAX_LINE_LENGTH) throw badData(`A line of over ${MAX_LINE_LENGTH} characters`, line);
    if (content.includes('"')) throw badData('Unsupported quotes', line);
    const fields = content.split(/\s+/);
    if (this.#unfinished !== undefined) return this.#addEra(this.#unfinished, fields);

    const name = fields[1] ?? '';
    const rest = fields.slice(2);
    const kind = findWord(fields[0]!, ['rule', 'zone', 'link']);
    if (kind === 0 && rest.length === 8) {
      if (!this.#ruleLines.has(name)) this.#ruleLines.set(name, []);
      this.#ruleLines.get(name)!.push(rest);
    } else if (kind === 1) {
      this.#zones.set(this.#newName(name), []);
      this.#addEra(name, rest);
    } else if (kind === 2 && rest.length === 1) {
      this.#links.set(this.#newName(rest[0]!), name);
    } else {
      throw badData('Bad line', line);
    }
  }

  finish(): Omit<Tzdata, 'version'> {
    if (this.#unfinished !== undefined) throw badData('A zone without a last line', this.#unfinished);
    if (this.#zones.size === 0) throw badData('No zone', '');
    const zones = new Map(
      [...this.#zones].map(([name, lines]) => [name, () => lines.map((line) => this.#readEra(line))]),
    );
    const links = new Map([...this.#links.keys()].map((name) => [name, this.#follow(name)]));
    return { zones, links };
  }

  #addEra(zone: string, fields: Fields): void {
    if (fields.length < 3 || fields.length > 7) throw badData('Bad zone line', fields.join(' '));
    this.#zones.get(zone)!.push(fields);
    this.#unfinished = fields.length > 3 ? zone : undefined;
  }

  #readEra([offset = '', rules = '', format = '', year, month, day, time]: Fields): Era {
    if (!/^[^%/]*(?:(?:%[sz]|\/)[^%/]*)?$/.test(format)) throw badData('Bad format', format);
    const hasRules = !/^[-+\d]/.test(rules);
    return {
      standardOffset: readOffset(offset),
      saving: readSaving(hasRules ? '0' : rules),
      rules: hasRules ? this.#rulesNamed(rules) : [],
      format,
      until: year === undefined ? undefined : { year: readYear(year), at: readTimeOfYear(month, day, time) },
    };
  }

  #rulesNamed(name: string): readonly Rule[] {
    const lines = this.#ruleLines.get(name);
    if (!lines) throw badData('Unknown rule', name);
    if (!this.#rules.has(name)) this.#rules.set(name, lines.map(readRule));
    return this.#rules.get(name)!;
  }

  #newName(name: string): string {
    if (this.#zones.has(name) || this.#links.has(name)) throw badData('A name defined twice', name);
    return name;
  }

  #follow(link: string): string {
    let name = this.#links.get(link);
    for (let depth = 0; name !== undefined && depth < MAX_LINK_DEPTH; depth++) {
      if (this.#zones.has(name)) return name;
      name = this.#links.get(name);
    }
    throw badData('A link that leads to no zone', link);
  }
}

function readRule(fields: Fields): Rule {
  const [fromText = '', toText = '', reserved, month, day, time, saving = '', letters = ''] = fields;
  const from = readYear(fromText);
  const to = [from, Infinity][findWord(toText, ['only', 'maximum', 'minimum'])] ?? readYear(toText);
  if (to < from || reserved !== '-') throw badData('Bad rule', fields.join(' '));
  const { save, isDst } = readSaving(saving);
  return {
    from,
    to,
    at: readTimeOfYear(month, day, time),
    save,
    isDst,
    letters: letters === '-' ? '' : letters,
  };
}
