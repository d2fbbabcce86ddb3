import { LocaleError } from '../../facets/errors.js';
import type { Catalog, MessageOptions } from '../../facets/messages/catalog.js';
import { Messages } from '../../facets/messages/messages.js';
import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { FILL_IN } from '../message-syntax.js';
import type { FoundMessage } from '../message-syntax.js';
import { bundleOf, cldrOf, isBranch, loaded, memberAt } from './instance.js';
import type { GlobalizeInstance } from './instance.js';

type Formatter = (values: object) => string;

const MAX_FORMATTERS = 2000;

/** Globalize's codes for a path that holds no message in the instance's language or its parents. */
const ABSENT: readonly unknown[] = ['E_MISSING_MESSAGE', 'E_MISSING_MESSAGE_BUNDLE', 'E_INVALID_MESSAGE'];

/**
 * A `Messages` facet over what `Globalize.loadMessages` has loaded, in the instance's language. A catalog is a
 * branch of those messages, and `''` names them all. Globalize compiles each message with `new Function`.
 *
 * - A message's path is the catalog, `context` and id, joined by `/`. Its arguments are `count` and the own members of
 *   `values`. A missing one is a `TypeError`, also in a `select`.
 * - A malformed message is a `bad-data` error, whose `cause` is Globalize's.
 * - The syntax has Globalize 1.7's limits: `#` is not localized, `selectordinal` uses the cardinal rules, and
 *   `{n, number}` throws.
 *
 * @example
 * const messages = new GlobalizeMessages(new Globalize('de'));
 * messages.get(messages.open('cart'), 'items', { values: { count: 3 } }); // the message cart/items
 */
export class GlobalizeMessages extends Messages {
  readonly #instance: GlobalizeInstance;
  readonly #formatters = new BoundedCache<string, Formatter | undefined>(MAX_FORMATTERS);

  constructor(instance: GlobalizeInstance) {
    super();
    const cldr = cldrOf(instance);
    bundleOf(cldr);
    // `Globalize.locale(name)` replaces the `cldr` of `Globalize` itself, but a facet keeps its language.
    this.#instance = Object.create(instance, { cldr: { value: cldr } }) as GlobalizeInstance;
  }

  /** Given `values`, Globalize has filled in a message that it has. @internal */
  [FILL_IN]({ text, id, lookup }: FoundMessage): string | undefined {
    return lookup.values && ![id, lookup.default, lookup.plural].includes(text) ? text : undefined;
  }

  /** Opens a branch. Globalize follows the language's parents itself, so there is no chain to build. */
  protected override doOpen(name: string): Catalog | undefined {
    const branch = name === '' ? [] : name.split('/');
    if (!this.#inSomeLanguage(branch, isBranch)) return undefined;
    return {
      find: (id, options) => {
        const keys = [...branch, ...(options.context ? options.context.split('/') : []), ...id.split('/')];
        if (!this.#inSomeLanguage(keys, isMessage)) return undefined;
        const path = keys.join('/');
        return this.#formatters.get(path, () => this.#compile(path))?.(valuesFor(path, options));
      },
    };
  }

  // Globalize follows a path into prototypes and texts, where `constructor/name` and `hello/0` would be
  // messages, and writes along it. So it is only given paths that the application has loaded.
  #inSomeLanguage(keys: readonly string[], isWanted: (value: unknown) => boolean): boolean {
    const languages = loaded(this.#instance.cldr, 'globalize-messages');
    return isBranch(languages) && Object.values(languages).some((tree) => isWanted(memberAt(tree, keys)));
  }

  #compile(path: string): Formatter | undefined {
    try {
      return this.#instance.messageFormatter?.(path);
    } catch (cause) {
      const { code } = Object(cause) as { code?: unknown };
      if (ABSENT.includes(code)) return undefined;
      const problem = `Globalize cannot compile the message ${excerpt(path)}`;
      if (cause instanceof EvalError) {
        throw new LocaleError('unsupported', `${problem} where 'unsafe-eval' is forbidden`, { cause });
      }
      const remedy =
        code === 'E_MISSING_CLDR'
          ? "give Globalize.load() CLDR's supplemental/plurals.json"
          : 'it is malformed';
      throw new LocaleError('bad-data', `${problem}: ${remedy}`, { cause });
    }
  }
}

/** Globalize joins a list of lines into one message. */
function isMessage(value: unknown): boolean {
  return typeof value === 'string' || Array.isArray(value);
}

/** A message's arguments. Reading one that was not given throws, where Globalize would write "undefined". */
function valuesFor(path: string, { count, values }: MessageOptions): object {
  const given = { count: Number.isSafeInteger(Number(count)) ? Number(count) : count, ...values };
  const get = (_: object, key: string | symbol): unknown => {
    // Globalize converts the arguments to text to see that they are a plain object.
    if (typeof key === 'symbol') return key === Symbol.toPrimitive ? () => '[object Object]' : undefined;
    const value = memberAt(given, [key]);
    if (value !== undefined) return value;
    throw new TypeError(`The message ${excerpt(path)} needs ${excerpt(key)} in options.values`);
  };
  return new Proxy({}, { get });
}
