import { LocaleError } from '../../facets/errors.js';
import { describe, excerpt } from '../../facets/support/excerpt.js';

/** What the bridge needs of `new Globalize('de')`, or of `Globalize` itself after `Globalize.locale('de')`. */
export interface GlobalizeInstance {
  /** The instance's locale and data. A precompiled `globalize-runtime` instance has none. */
  readonly cldr: {
    /** The name that the instance was made with. */
    readonly locale: string;
    /** What cldrjs made of that name. */
    readonly attributes: object;
    /** The loaded data at a path. */
    get(path: string): unknown;
  };
  /** Compiles a message. It is absent without Globalize's message module. */
  messageFormatter?(path: string): (values: object) => string;
}

type Cldr = GlobalizeInstance['cldr'];

/** An instance's `cldr`, or an error that says why it has none. */
export function cldrOf(instance: GlobalizeInstance): Cldr {
  if (Object(instance) !== instance) {
    throw new TypeError(`Expected an instance such as new Globalize('de'), not ${describe(instance)}`);
  }
  if (typeof instance.cldr?.get === 'function') return instance.cldr;
  throw new LocaleError(
    'unsupported',
    "Expected an instance with CLDR data, such as new Globalize('de'). " +
      'A precompiled globalize-runtime instance has none: use locale() or localeFromCldr()',
  );
}

/** The name that the instance's data is loaded under, such as `zh-Hant` for `zh-TW`. */
export function bundleOf({ locale, attributes }: Cldr): string {
  const { bundle } = attributes as { bundle?: string | null };
  const [language] = locale.split(/[-_]/, 1);
  // cldrjs gives the English bundle to a language that it does not know.
  if (bundle && bundle.split('-', 1)[0] === language) return bundle;
  throw new LocaleError(
    'unknown-locale',
    `Globalize has no data for ${excerpt(locale)}: load the JSON of its folder under main/, ` +
      'or its messages, before making the instance',
  );
}

/** Everything that the application has loaded under one root, for all locales. */
export function loaded(cldr: Cldr, root: 'main' | 'supplemental' | 'globalize-messages'): unknown {
  // With cldrjs's "unresolved" extension, which Node always has, `get` keeps the branch that it returns and
  // later writes inherited values into it. Asking for a whole branch would corrupt what Globalize reads.
  const { _raw: store } = cldr.constructor as { _raw?: unknown };
  return store ? memberAt(store, [root]) : cldr.get(root);
}

/** Whether a part of the loaded data has named members. */
export function isBranch(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What is at a path of own members. It never looks into a text, a list or a prototype. */
export function memberAt(tree: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (node, key) => (isBranch(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    tree,
  );
}
