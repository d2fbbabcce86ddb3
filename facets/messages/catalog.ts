import { LocaleError } from '../errors.js';
import { describe, excerpt } from '../support/excerpt.js';
import { parsePluralForms } from './plural-forms.js';

/** Which translation of a message is wanted, and what stands in if there is none. */
export interface MessageOptions {
  /** Tells apart messages with one id, like gettext's `msgctxt`. */
  readonly context?: string;
  /** Selects the plural form: a whole number, 0 or more. */
  readonly count?: number | bigint;
  /** The text for a missing message. It defaults to the id. */
  readonly default?: string;
  /** The text for a missing message where `count` is not 1, like gettext's `msgid_plural`. */
  readonly plural?: string;
  /** For a subclass whose messages have placeholders. Built-in catalogs return their text as it is. */
  readonly values?: Readonly<Record<string, unknown>>;
}

/** A source of translations. */
export interface Catalog {
  /** The translation of a message, or `undefined` if there is none. */
  find(id: string, options: MessageOptions): string | undefined;
}

/** Translations by message id. An array holds plural forms, and an empty text counts as missing. */
export type Translations = Readonly<Record<string, string | readonly string[]>>;

/** One catalog in one language, as plain data. */
export interface CatalogData {
  /** A gettext `Plural-Forms` header. The default is `nplurals=2; plural=n != 1`. */
  readonly pluralForms?: string;
  /** The messages that have no context. */
  readonly messages?: Translations;
  /** The other messages, by context. */
  readonly contexts?: Readonly<Record<string, Translations>>;
}

/** Checks and copies plain data into a catalog. */
export function catalogOf(data: CatalogData): Catalog {
  const { pluralForms = 'nplurals=2; plural=n != 1', messages = {}, contexts = {}, ...others } = data;
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    throw new LocaleError(
      'bad-data',
      `A catalog holds messages, contexts and pluralForms, not ${excerpt(stray)}`,
    );
  }
  const formOf = parsePluralForms(pluralForms);
  const tables = new Map(
    Object.entries({ '': messages, ...contexts }).map(([key, table]) => [key, copy(table)]),
  );
  return {
    find(id, { context = '', count }) {
      const entry = tables.get(context)?.get(id);
      const text = typeof entry === 'object' ? entry[count === undefined ? 0 : formOf(BigInt(count))] : entry;
      return text === '' ? undefined : text;
    },
  };
}

function copy(table: Translations): Map<string, string | readonly string[]> {
  return new Map(
    Object.entries(table).map(([id, entry]) => {
      const forms = [entry].flat();
      if (forms.every((form) => typeof form === 'string'))
        return [id, typeof entry === 'string' ? entry : forms];
      throw new LocaleError(
        'bad-data',
        `The message ${excerpt(id)} is ${describe(entry)}, not text or a list of texts`,
      );
    }),
  );
}
