import { char, int32, IosBase, noskipws, quoted, StringStream, word, ws } from 'imbue-js';

/** Each call gives its result as the oracle prints it. One that gives no string prints nothing. */
const CALLS = new Map<string, (stream: StringStream, argument: string) => unknown>([
  ['get', (stream) => stream.get() ?? 'EOF'],
  ['peek', (stream) => stream.peek() ?? 'EOF'],
  ['tellg', (stream) => String(stream.tellg())],
  ['tellp', (stream) => String(stream.tellp())],
  ['str', (stream) => stream.str()],
  ['int32', (stream) => stream.extract(int32)?.toString()],
  ['char', (stream) => stream.extract(char)],
  ['word', (stream) => stream.extract(word)],
  ['quoted', (stream) => stream.extract(quoted())],
  ['getline', (stream, delimiter) => stream.getline(delimiter || '\n')],
  ['read', (stream, count) => stream.read(Number(count))],
  ['ignore', (stream, count) => String(stream.ignore(Number(count), ',').gcount())],
  ['unget', (stream) => stream.unget()],
  ['ws', (stream) => stream.extract(ws)],
  ['noskipws', (stream) => stream.extract(noskipws)],
  ['setw', (stream, width) => stream.width(Number(width))],
  ['clear', (stream) => stream.clear()],
  ['seekg', (stream, position) => stream.seekg(Number(position))],
  ['seekp', (stream, position) => stream.seekp(Number(position))],
  ['insert', (stream, text) => stream.insert(text)],
  ['insertQuoted', (stream, text) => stream.insert(quoted(text))],
]);

const BITS = [
  ['eof', IosBase.eofbit],
  ['fail', IosBase.failbit],
  ['bad', IosBase.badbit],
] as const;

/** Makes the calls on one `StringStream`, and lists the result and the state after each. */
export default function answer(vector: { input: string; calls: string[] }): { steps: [string, string[]][] } {
  const stream = new StringStream(vector.input);
  const steps = vector.calls.map((call): [string, string[]] => {
    const [name = '', ...words] = call.split(' ');
    const run = CALLS.get(name);
    if (!run) throw new RangeError(`Unknown call: ${call}`);
    const result = run(stream, words.join(' '));
    const state = BITS.filter(([, bit]) => stream.rdstate() & bit).map(([bitName]) => bitName);
    return [typeof result === 'string' ? result : '', state];
  });
  return { steps };
}
