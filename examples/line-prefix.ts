// A buffer that starts every line with a prefix, however the text is split among writes.
import { endl, OStream, StreamBuf } from 'imbue-js';
import { cout } from 'imbue-js/node';

class PrefixBuf extends StreamBuf {
  readonly #target: StreamBuf;
  readonly #prefix: string;
  #atLineStart = true;

  constructor(target: StreamBuf, prefix: string) {
    super();
    this.#target = target;
    this.#prefix = prefix;
  }

  protected override overflow(text: string): boolean {
    for (const part of text.split(/(?<=\n)/)) {
      if (!this.#target.sputn(this.#atLineStart ? this.#prefix + part : part)) return false;
      this.#atLineStart = part.endsWith('\n');
    }
    return true;
  }

  protected override sync(): boolean {
    return this.#target.pubsync();
  }
}

const log = new OStream(new PrefixBuf(cout.rdbuf()!, '[build] '));
const detail = new OStream(new PrefixBuf(log.rdbuf()!, '- '));

log.insert('compiling ', 2, ' files', endl);
detail.insert('main.ts\nutil.ts\n');
log.insert('done', endl);
