// A buffer that passes its text to several others, as the tee command does.
import { endl, fixed, OStream, setprecision, StreamBuf, StringBuf } from 'imbue-js';
import { cout } from 'imbue-js/node';

class TeeBuf extends StreamBuf {
  readonly #targets: StreamBuf[];

  constructor(...targets: StreamBuf[]) {
    super();
    this.#targets = targets;
  }

  // Mapping first gives every target the text, even after one has refused it.
  protected override overflow(text: string): boolean {
    return this.#targets.map((target) => target.sputn(text)).every(Boolean);
  }

  protected override sync(): boolean {
    return this.#targets.map((target) => target.pubsync()).every(Boolean);
  }
}

const transcript = new StringBuf();
const both = new OStream(new TeeBuf(cout.rdbuf()!, transcript));

both.insert('pi is about ', fixed, setprecision(3), Math.PI, endl);
cout.insert('The transcript holds: ', transcript.str());
