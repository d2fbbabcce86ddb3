import { LocaleError } from '../../facets/errors.js';
import { CldrReader } from '../../locales/cldr/reader.js';
import { fallbacksOf, parseTag } from '../../locales/tag.js';
import type { Tag } from '../../locales/tag.js';
import { bundleOf, isBranch, loaded, memberAt } from './instance.js';
import type { GlobalizeInstance } from './instance.js';

/** Globalize merges the files that it loads. These members show that a locale's file was among them. */
const MAIN_FILES = {
  numbers: ['numbers', 'defaultNumberingSystem'],
  currencies: ['numbers', 'currencies'],
  'ca-gregorian': ['dates', 'calendars', 'gregorian'],
  timeZoneNames: ['dates', 'timeZoneNames'],
};

/** A CLDR file that some category cannot do without. */
export type FileName = keyof typeof MAIN_FILES | 'numberingSystems' | 'currencyData';

/** Lays a locale's data over its parent's, member by member. */
function inherit(own: unknown, parent: unknown): unknown {
  if (!isBranch(own) || !isBranch(parent)) return own ?? parent;
  const keys = Object.keys({ ...parent, ...own });
  return Object.fromEntries(keys.map((key) => [key, inherit(memberAt(own, [key]), memberAt(parent, [key]))]));
}

/** The data in a Globalize instance, as the CLDR files that the reader asks for. */
export class LoadedFiles {
  /** The instance's locale and its parents, most specific first. */
  readonly fallbacks: readonly string[];
  readonly #cldr: GlobalizeInstance['cldr'];
  readonly #bundle: string;
  readonly #lineage: readonly string[];

  constructor(cldr: GlobalizeInstance['cldr'], tag: Tag) {
    this.#cldr = cldr;
    this.#bundle = bundleOf(cldr);
    const rules = new CldrReader((path) => this.load(path));
    this.fallbacks = fallbacksOf(tag, rules);
    this.#lineage = [...new Set([this.#bundle, ...fallbacksOf(parseTag(this.#bundle), rules)])];
  }

  /** The locale's data at a path, with what it inherits: a regional bundle may hold a single edit. */
  main(...keys: string[]): unknown {
    const bundles = loaded(this.#cldr, 'main');
    return this.#lineage.map((name) => memberAt(bundles, [name, ...keys])).reduce(inherit);
  }

  /** The data about all locales at a path. */
  #supplemental(...keys: string[]): unknown {
    return memberAt(loaded(this.#cldr, 'supplemental'), keys);
  }

  /** A `CldrLoader`. */
  load(path: string): unknown {
    // Globalize writes Gregorian dates in every locale; loading all of supplemental/ must not change the year.
    if (path === 'supplemental/calendarPreferenceData') return undefined;
    if (path.startsWith('supplemental/')) return { supplemental: this.#supplemental() };
    const [, name = '', file] = path.split('/');
    // Globalize has chosen the bundle. Answering to its name, where the reader will try that, keeps errors true.
    if (name !== this.#bundle && this.fallbacks.includes(this.#bundle)) return undefined;
    const branch = file === 'numbers' || file === 'currencies' ? 'numbers' : 'dates';
    return { main: { [name]: { [branch]: this.main(branch) } } };
  }

  /** Throws an error that names each of these files that the application has not loaded. */
  require(purpose: string, files: readonly FileName[]): void {
    const missing = files.flatMap((file) => {
      if (file === 'numberingSystems' || file === 'currencyData') {
        return this.#supplemental(file) ? [] : `supplemental/${file}.json`;
      }
      return this.main(...MAIN_FILES[file]) ? [] : `main/${this.#bundle}/${file}.json`;
    });
    if (missing.length === 0) return;
    throw new LocaleError(
      'bad-data',
      `Globalize lacks data for ${purpose}: give Globalize.load() CLDR's ${missing.join(', ')}`,
    );
  }
}
