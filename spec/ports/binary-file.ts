// Writes a file of a signature, a text header and binary records, patches its count, and reads it back.
import { boolalpha, dec, float32, float64, fromChars, hex, IosBase, quoted, setfill, setw } from 'imbue-js';
import { toChars, uint32, word } from 'imbue-js';
import type { IStream, OStream } from 'imbue-js';
import { cout, IFStream, OFStream } from 'imbue-js/node';

// It starts as a UTF-16 byte-order mark does.
const SIGNATURE = Buffer.from('\xff\xfe\x89WAV', 'latin1');

function writeChannel(out: OStream, name: string, samples: number[]): void {
  out.insert(name, ' ', samples.length, '\n');
  out.writeBytes(Float32Array.from(samples));
}

function dump(input: IStream): void {
  for (let offset = 0, row; (row = input.readBytes(16)).length > 0; offset += 16) {
    cout.insert(hex, setfill('0'), setw(4), offset, ':');
    for (const byte of row) cout.insert(' ', setw(2), byte);
    cout.insert(dec, '\n');
  }
}

const path = process.argv[2]!;
{
  using out = new OFStream(path, IosBase.binary);
  out.writeBytes(SIGNATURE);
  out.insert('\nplace=Z\u00fcrich\nrate=', 44.1, '\n\n');
  const countAt = out.tellp();
  out.writeBytes(Uint16Array.of(0));
  writeChannel(out, 'left', [0.1, -1.5, 1e10]);
  writeChannel(out, 'r\u00e9serve', []);
  writeChannel(out, 'right', [3.4e38, -0]);
  out.seekp(countAt).writeBytes(Uint16Array.of(3));
}

using input = new IFStream(path, IosBase.binary);
const signature = input.readBytes(SIGNATURE.length);
input.ignore();
cout.insert(boolalpha, SIGNATURE.equals(signature), '\n');
for (let line; (line = input.getline());) {
  const value = line.slice(line.indexOf('=') + 1);
  const number = fromChars(value, float64);
  if (!number.error) cout.insert(float64(number.value * 1000), '\n');
  else cout.insert(quoted(value), '\n');
}

let count = new Uint16Array(input.readBytes(2).buffer)[0]!;
while (count--) {
  const [name, size] = input.extract(word, uint32)!;
  input.ignore();
  cout.insert(name, ' at ', input.tellg(), ':');
  const samples = new Float32Array(input.readBytes(size * Float32Array.BYTES_PER_ELEMENT).buffer);
  for (const sample of samples) cout.insert(' ', toChars(float32(sample)));
  cout.insert('\n');
}

dump(input.seekg(0));
cout.insert(input.eof(), ' ', input.bad(), ' ');
cout.writeBytes(signature.subarray(3)).insert('\n');
