import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LocaleError } from '../../../facets/errors.js';
import { type Catalog, catalogOf } from '../../../facets/messages/catalog.js';
import { LanguagePlurals } from '../../../facets/messages/plural-categories.js';
import { Messages, type MessagesOptions } from '../../../facets/messages/messages.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { tagOfPosixName } from '../../../locales/message-languages.js';
import { readMo } from './mo.js';
import { readPo } from './po.js';
import { readAtMost } from '../files/read-at-most.js';

/** Where {@link GettextMessages} looks. */
export interface GettextMessagesOptions extends MessagesOptions {
  /** The folders that hold `LANGUAGE/LC_MESSAGES/NAME.mo` or `.po`. For each language, the first hit wins. */
  readonly folders: readonly (string | URL)[];
}

const MAX_FILE_SIZE = 0x2000000; // 32 MiB
const MAX_NAME_LENGTH = 200;

/**
 * {@link Messages} from gettext's .mo and .po files, which `open` reads. In-memory catalogs come first.
 *
 * - A folder may have a POSIX name: `de_DE.UTF-8`, `zh_TW`, `sr@latin`, `ca@valencia` or the old `tl_PH`. A tag such as
 *   `sr-Latn` never falls back to another script, but a POSIX name with a modifier does, as in gettext.
 * - `LANGUAGE` is ignored where the locale of messages is `C`, and only its first 32 names count.
 * - The header's charset applies, UTF-8 by default. In a .po file a byte-order mark outranks it.
 * - A malformed `Plural-Forms` throws only if the file has plural entries. Entries of a .mo file that use
 *   `<PRIu64>` and the like count as missing.
 * - A file over 32 MiB throws, and so does a name that holds a slash, a backslash, `:` or a control character, or is
 *   only dots. Symbolic links in the folders are followed.
 *
 * @example
 * const messages = new GettextMessages({ folders: ['locale'] });
 * const app = messages.open('app', locale('de-AT')); // locale/de_AT/LC_MESSAGES/app.mo, then locale/de/…
 * messages.get(app, 'One file', { count: 3, plural: '{} files' });
 */
export class GettextMessages extends Messages {
  readonly #folders: readonly string[];

  constructor(options: GettextMessagesOptions) {
    requireKnownOptions(options, ['folders', 'fallbacks', 'catalogs']);
    const { folders, fallbacks, catalogs = {} } = options;
    if (typeof folders?.map !== 'function') throw new TypeError('folders must be an array of paths');
    super({ fallbacks, catalogs });
    this.#folders = folders.map((folder) =>
      typeof folder === 'string' ? resolve(folder) : fileURLToPath(folder),
    );
  }

  protected override doOpen(name: string, fallbacks: readonly string[]): Catalog | undefined {
    for (const segment of [name, ...fallbacks]) requirePlainName(segment);
    return super.doOpen(name, fallbacks);
  }

  protected override doLoad(name: string, tag: string): Catalog | undefined {
    const inMemory = super.doLoad(name, tag);
    if (inMemory) return inMemory;
    const path = this.#folders
      .flatMap((folder) =>
        languageFoldersIn(folder, tag).map((language) => join(folder, language, 'LC_MESSAGES', name)),
      )
      .flatMap((stem) => [`${stem}.mo`, `${stem}.po`])
      .find(isFile);
    return path === undefined ? undefined : readCatalog(path, new LanguagePlurals(tag, this));
  }
}

function requirePlainName(name: string): void {
  if (name.length > MAX_NAME_LENGTH || /^[. ]*$|[/\\:\p{Cc}]/u.test(name)) {
    throw new LocaleError(
      'bad-name',
      `Expected a plain name for a catalog or its language, not ${excerpt(name)}`,
    );
  }
}

/** The names that a language's folder may have: the tag itself, or a POSIX name such as `sr@latin` or `de_DE.UTF-8`. */
function languageFoldersIn(folder: string, tag: string): string[] {
  const posixNames = namesIn(folder).filter((name) => /[.@]/.test(name) && tagOfPosixName(name) === tag);
  return [...new Set([tag.replaceAll('-', '_'), tag.replaceAll('_', '-'), ...posixNames.sort()])];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder that cannot be listed may still be searched by name, which reports any real fault.
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

function readCatalog(path: string, language: LanguagePlurals): Catalog {
  const bytes = readAtMost(path, MAX_FILE_SIZE);
  if (!bytes) throw new LocaleError('bad-data', `${path}: Larger than 32 MiB`);
  try {
    return catalogOf(path.endsWith('.mo') ? readMo(bytes) : readPo(bytes), language);
  } catch (cause) {
    if (!(cause instanceof LocaleError)) throw cause;
    throw new LocaleError(cause.code, `${path}: ${cause.message}`, { cause });
  }
}
