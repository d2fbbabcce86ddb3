import { LocaleError } from '../../facets/errors.js';
import { describe, excerpt } from '../../facets/support/excerpt.js';

const MAX_LENGTH = 1_000_000;

/** The keywords that `locale -k` prints, one `name=value` a line. */
export class Definition {
  readonly #values = new Map<string, string>();

  constructor(text: string) {
    if (typeof text !== 'string')
      throw new TypeError(`Expected the output of locale -k, not ${describe(text)}`);
    if (text.length > MAX_LENGTH)
      throw new LocaleError('bad-data', `A definition has at most ${MAX_LENGTH} characters`);
    let previous = '';
    text.split(/\r\n?|\n/).forEach((line, index) => {
      const match = /^\s*([\w-]+)=(.*)$/s.exec(line);
      if (match) this.#values.set((previous = match[1]!), match[2]!.trim());
      // glibc prints raw bytes, line ends among them, for its binary keyword.
      else if (!/^(LC_[A-Z]+|#.*)?$/.test(line.trim()) && previous !== 'time-era-entries') {
        throw new LocaleError(
          'bad-data',
          `Line ${index + 1} is not name=value as locale -k prints: ${excerpt(line)}`,
        );
      }
    });
  }

  has(keyword: string): boolean {
    return this.#values.has(keyword);
  }

  /** A string, or `undefined` if it is absent. `locale -k` escapes nothing inside the quotes. */
  text(keyword: string): string | undefined {
    const value = this.#values.get(keyword);
    if (!value?.startsWith('"')) return value;
    if (value.length < 2 || !value.endsWith('"')) throw this.problem(keyword, 'has no closing quote');
    if (value.includes('\ufffd')) throw this.problem(keyword, 'was decoded with the wrong encoding');
    return value.slice(1, -1);
  }

  /** A list, written as `"a;b"` or `"a";"b"`, of `length` items if that is given. */
  list(keyword: string, length?: number): string[] | undefined {
    const text = this.text(keyword);
    const items = text ? text.split(text.includes('";"') || keyword === 'era' ? '";"' : ';') : undefined;
    if (items && length !== undefined && items.length !== length)
      throw this.problem(keyword, `needs ${length} items`);
    return items;
  }

  /** Whole numbers, separated by semicolons. */
  numbers(keyword: string): number[] {
    const items = this.list(keyword) ?? [];
    if (!items.every((item) => /^-?\d{1,3}$/.test(item)))
      throw this.problem(keyword, 'needs small whole numbers');
    return items.map(Number);
  }

  /** A number from 0 to `max`, or `undefined` where POSIX says "not available" with -1 or `CHAR_MAX`. */
  number(keyword: string, max: number): number | undefined {
    const [value = -1] = this.numbers(keyword);
    if (value < 0 || value === 127) return undefined;
    if (value > max) throw this.problem(keyword, `is more than ${max}`);
    return value;
  }

  problem(keyword: string, what: string): LocaleError {
    return new LocaleError(
      'bad-data',
      `The keyword ${keyword} ${what}: ${excerpt(this.#values.get(keyword) ?? '')}`,
    );
  }
}
