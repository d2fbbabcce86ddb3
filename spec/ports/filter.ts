// Two filtering buffers: one drops comments from its input, and one numbers the lines of its output.
import { boolalpha, endl, float64, flush, int32, IosBase, IosFailure, isalpha, IStream } from 'imbue-js';
import { IStreamBufIterator, IStringStream, Locale, nounitbuf, OStream, OStreamBufIterator } from 'imbue-js';
import { OStreamIterator, setprecision, setw, showpoint, StreamBuf, toupper, unitbuf } from 'imbue-js';
import { cout } from 'imbue-js/node';

class Uncomment extends StreamBuf {
  readonly #source: StreamBuf;

  constructor(source: StreamBuf) {
    super();
    this.#source = source;
  }

  protected override underflow(): string | undefined {
    let c = this.#source.sbumpc();
    if (c === '#') while (c !== '\n' && c !== undefined) c = this.#source.sbumpc();
    return c;
  }
}

// It refuses text once its lines are used up.
class Numbered extends StreamBuf {
  syncs = 0;
  readonly #target: OStream;
  readonly #lines: number;
  #line = 0;
  #atStart = true;

  constructor(target: StreamBuf, lines: number) {
    super();
    this.#target = new OStream(target);
    this.#lines = lines;
  }

  protected override overflow(text: string): boolean {
    for (const c of text) {
      if (this.#atStart && this.#line === this.#lines) return false;
      if (this.#atStart) this.#target.insert(setw(3), ++this.#line, '| ');
      this.#atStart = c === '\n';
      if (this.#target.put(c).fail()) return false;
    }
    return true;
  }

  protected override sync(): boolean {
    this.syncs++;
    return !this.#target.flush().fail();
  }
}

const SETTINGS = '# sizes\n1 2.5 # in metres\n-3e2\n0.125#last\nname = de\\#mo # quoted?\nmode = fast';

const terminal = cout.rdbuf()!;
const numbered = new Numbered(terminal, 8);
cout.rdbuf(numbered);

const text = new IStringStream(SETTINGS);
const input = new IStream(new Uncomment(text.rdbuf()!));
cout.insert(showpoint, setprecision(3));
new OStreamIterator(cout, '; ').writeAll(input.values(float64));
cout.insert(input.fail(), input.eof(), endl);

input.clear();
const sink = new OStreamBufIterator(cout);
for (const c of new IStreamBufIterator(input)) {
  if (!isalpha(c, Locale.classic)) break;
  sink.write(toupper(c, Locale.classic));
}
cout.insert('[', input.get()!, ']', input.rdbuf(), '\n', flush);

cout
  .insert(unitbuf)
  .insert(int32(numbered.syncs), ' syncs, then ')
  .insert(int32(numbered.syncs), nounitbuf, '\n');
sink.writeAll('one\ntwo\nthree\n');
cout.insert('four', '\n', 'five', '\n');
const wasBad = cout.bad();
cout.clear();
sink.write('x');

let threw = false;
cout.exceptions(IosBase.badbit);
try {
  cout.insert(int32(6));
} catch (error) {
  threw = error instanceof IosFailure;
}
cout.rdbuf(terminal);
cout.insert(boolalpha, wasBad, ' ', sink.failed(), ' ', threw, ' ', cout.good(), '\n');
