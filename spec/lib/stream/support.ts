import { CodeCvt, IosBase, Locale, StreamBuf } from 'imbue-js';
import type { CodeCvtState, Decoded, Encoded, Encoding, Ios } from 'imbue-js';

/** The state bits by name, such as `eof fail`. */
export function stateOf(stream: Ios): string {
  const bits = { eof: IosBase.eofbit, fail: IosBase.failbit, bad: IosBase.badbit };
  const names = Object.entries(bits).filter(([, bit]) => stream.rdstate() & bit);
  return names.map(([name]) => name).join(' ') || 'good';
}

export function encoded(encoding: Encoding): Locale {
  return Locale.classic.with(new CodeCvt({ encoding }));
}

/** Supplies the given runs, throwing those that are errors, and logs what it is given. */
export class ScriptedBuf extends StreamBuf {
  readonly log: string[] = [];
  accepts: boolean | Error = true;

  constructor(readonly runs: (string | Error)[] = []) {
    super();
  }

  protected override underflow(): string | undefined {
    const run = this.runs.shift();
    if (run instanceof Error) throw run;
    return run;
  }

  protected override overflow(text: string): boolean {
    return this.#note(text);
  }

  protected override sync(): boolean {
    return this.#note('<sync>');
  }

  #note(event: string): boolean {
    if (this.accepts instanceof Error) throw this.accepts;
    if (this.accepts) this.log.push(event);
    return this.accepts;
  }
}

/** An encoding with shift states: capitals are stored in lower case, between the bytes 0x0e and 0x0f. */
export class ShiftCvt extends CodeCvt {
  protected override doIn(bytes: Uint8Array, state: CodeCvtState, limit: number): Decoded {
    let [text, read] = ['', 0];
    for (; read < bytes.length && text.length < limit; read++) {
      const byte = bytes[read]!;
      if (byte === 0x0e || byte === 0x0f) state.shifted = byte === 0x0e;
      else text += String.fromCharCode(state.shifted ? byte - 0x20 : byte);
    }
    return { result: read < bytes.length ? 'partial' : 'ok', text, read };
  }

  protected override doOut(text: string, state: CodeCvtState): Encoded {
    const bytes: number[] = [];
    for (const character of text) {
      const shifted = /[A-Z]/.test(character);
      if (shifted !== Boolean(state.shifted)) bytes.push(shifted ? 0x0e : 0x0f);
      state.shifted = shifted;
      bytes.push(character.toLowerCase().charCodeAt(0));
    }
    return { result: 'ok', bytes: Uint8Array.from(bytes), read: text.length };
  }

  protected override doUnshift(state: CodeCvtState): Omit<Encoded, 'read'> {
    const bytes = Uint8Array.from(state.shifted ? [0x0f] : []);
    state.shifted = false;
    return { result: 'ok', bytes };
  }

  protected override doEncoding(): number {
    return -1;
  }
}

export async function* chunks<T>(...items: (T | Error)[]): AsyncGenerator<T> {
  for (const item of items) {
    if (item instanceof Error) throw item;
    yield item;
  }
}
