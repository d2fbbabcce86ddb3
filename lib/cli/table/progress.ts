import type { OStream } from '../../stream/ostream.js';

const FIRST_MS = 500;
const INTERVAL_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal that counts rows. Short work never shows it. */
export class Progress {
  readonly #terminal: OStream | undefined;
  readonly #size: number | undefined;
  #due = Date.now() + FIRST_MS;
  #isShown = false;

  /** @param size The bytes of the input, if they are known. */
  constructor(terminal: OStream | undefined, size: number | undefined) {
    this.#terminal = terminal;
    this.#size = size;
  }

  /** Hears how far the work has come. */
  update(rows: number, bytes: number): void {
    if (!this.#terminal || Date.now() < this.#due) return;
    this.#due = Date.now() + INTERVAL_MS;
    const share = this.#size ? `, ${Math.min(100, Math.floor((100 * bytes) / this.#size))}%` : '';
    this.#terminal.write(`${ERASE_LINE}${rows} rows${share}`);
    this.#isShown = true;
  }

  /** Makes room for a message. */
  erase(): void {
    if (this.#isShown) this.#terminal?.write(ERASE_LINE);
    this.#isShown = false;
  }
}
