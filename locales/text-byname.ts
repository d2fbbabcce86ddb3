import { Collate } from '../facets/collate/collate.js';
import { requireText } from '../facets/ctype/arguments.js';
import { CodeCvt, requireBuiltIn } from '../facets/ctype/code-cvt.js';
import { builtInEncoding, type Encoding } from '../facets/ctype/codecs.js';
import { CType, type CTypeOptions } from '../facets/ctype/ctype.js';
import { LocaleError } from '../facets/errors.js';
import { Messages, type MessagesOptions } from '../facets/messages/messages.js';
import type { Locale } from './locale.js';
import { dataOf, locale } from './named.js';

/** `std::ctype_byname`: the {@link CType} of a named locale, with your own table if you give one. */
export class CTypeByname extends CType {
  constructor(name: string | Locale, { table }: Pick<CTypeOptions, 'table'> = {}) {
    super({ language: dataOf(name, 'ctype').language, table });
  }
}

/**
 * `std::codecvt_byname`: the {@link CodeCvt} of an encoding (`UTF-16LE`) or of a locale name
 * (`de_DE.ISO-8859-1`, or `de-DE` for UTF-8). For code pages, see `LegacyCodeCvt` in `imbue-js/node`.
 */
export class CodeCvtByname extends CodeCvt {
  /** @internal */
  static override readonly isBuiltIn: boolean = true;

  constructor(name: string) {
    super({ encoding: builtInEncoding(requireText(name)) ?? encodingOfLocale(name) });
  }
}

/** `std::collate_byname`: the {@link Collate} of a named locale. */
export class CollateByname extends Collate {
  constructor(name: string | Locale) {
    super({ language: dataOf(name, 'collate').language });
  }
}

/** `std::messages_byname`: {@link Messages} that looks in these catalogs along a named locale's fallback chain. */
export class MessagesByname extends Messages {
  constructor(name: string | Locale, { catalogs }: Pick<MessagesOptions, 'catalogs'> = {}) {
    super({ fallbacks: dataOf(name, 'messages').fallbacks ?? [], catalogs });
  }
}

function encodingOfLocale(name: string): Encoding {
  const [, localeName = '', codeset] = /^([^.]*)(?:\.([^@]*))?/.exec(name)!;
  try {
    locale(localeName);
  } catch (error) {
    if (codeset !== undefined || !(error instanceof LocaleError)) throw error;
    // What is no locale was probably meant as an encoding.
    return requireBuiltIn(name);
  }
  return requireBuiltIn(codeset ?? 'utf-8');
}
