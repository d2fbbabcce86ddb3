// Writes a log, indexes it, recovers from its bad lines, reads it backwards and corrects it in place.
import { float64, flush, getTime, int32, isdigit, IStringStream, ParseError, putTime } from 'imbue-js';
import { quoted, setw, stoi, word, ws } from 'imbue-js';
import type { IStream } from 'imbue-js';
import { cout, FStream, OFStream } from 'imbue-js/node';

const LOG =
  '# gateway log\n' +
  '2031-03-09 08:15:02 [info] 200 0.25 "GET /caf\u00e9" bytes=5120\n' +
  '\n' +
  '2031-03-09 08:15:07 [warn] 404 1.5e-2 "GET /a \\"b\\"" bytes=0x1f\r\n' +
  '2031-03-09 08:1x:00 [info] 200 0.1 "GET /" bytes=1\n' +
  '2031-03-09 09:00:00 [fail] 99999999999 3 "PUT /big" bytes=7\n' +
  '2031-03-10 23:59:59 [fail] 503 12 POST bytes=none\n' +
  '2031-03-11 00:00:01 [info] 204 0 "HEAD /" bytes=017';

function show(label: string, input: IStream): void {
  cout.insert(label, ': good=', input.good(), ' eof=', input.eof(), ' fail=', input.fail(), '\n');
}

const path = process.argv[2]!;
new OFStream(path).insert(LOG).close();

using log = new FStream(path);
const starts: number[] = [];
while (!log.extract(ws).eof()) {
  if (!isdigit(log.peek())) {
    log.ignore(Infinity, '\n');
    cout.insert(log.gcount(), ' in a ');
    show('comment', log);
    continue;
  }
  const start = log.tellg();
  const time = log.extract(getTime('%Y-%m-%d %H:%M:%S'));
  const level = log.ignore(Infinity, '[').getline(']');
  const fields = log.extract(int32, float64, quoted());
  if (!fields) {
    log.clear();
    cout.insert('bad line at ', start, ', before ', quoted(log.getline()!), '\n');
    continue;
  }
  const [status, seconds, request] = fields;
  const rest = log.ignore(Infinity, '=').getline()!;
  starts.push(start);
  cout.insert(setw(4), start, putTime(time!, ' %b %d %I:%M %p '), level!, ' ', status, ' ', float64(seconds));
  try {
    const { value: bytes, end } = stoi.withEnd(rest, 0);
    cout.insert(' <', request, '> ', bytes, ' bytes, ', rest.length - end, ' left over\n');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    cout.insert(' has no size\n');
  }
}
show('end', log);

log.clear();
const HEAD_SIZE = 12;
for (const start of starts.toReversed()) {
  const head = log.seekg(start).seekg(11, 'cur').get(HEAD_SIZE, ' ');
  cout.insert(head!, ' ', log.tellg(), '\n');
}
cout.insert(log.seekg(0).getline(HEAD_SIZE)!, ' ', log.gcount(), '\n');
show('long line', log);

log.clear();
log.seekp(starts[1]! + 21).insert('WARN', flush);
log.seekp(0, 'end').insert('\n# closed\n');
cout.insert('size ', log.tellp(), '\n');
cout.insert(log.seekg(-7, 'end').read(HEAD_SIZE));
show('short read', log);

log.clear();
const words = new IStringStream(log.seekg(starts[1]!).getline());
for (let each; (each = words.extract(setw(8), word)) !== undefined;) cout.insert(each, '|');
cout.insert('\n');
words.clear();
words.seekg(20).get();
words.unget();
cout.insert(words.peek()!, words.tellg(), ' ', words.rdbuf()!.pubseekoff(2, 'beg'), '\n');
