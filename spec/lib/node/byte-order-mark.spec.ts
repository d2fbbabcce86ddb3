import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import test from 'ava';
import { AsyncIStream, CodeCvt, CodeCvtByname, IosBase, Locale } from 'imbue-js';
import type { CodeCvtState } from 'imbue-js';
import { FStream, IFStream, LegacyCodeCvt, OFStream } from 'imbue-js/node';
import { COMPILED, script } from '../../support/programs.js';
import { chunks } from '../stream/support.js';
import { fileOf } from './scratch-files.js';

const MARKS = ['efbbbf', 'fffe', 'feff', 'fffe0000', '0000feff'];
const hex = (digits: string) => Buffer.from(digits, 'hex');
const using = (facet: CodeCvt) => Locale.classic.with(facet);

/** Stores each byte inverted, so that the text `\0\x01` starts as UTF-16LE's mark does. */
class Inverted extends CodeCvt {
  protected override doIn(bytes: Uint8Array, _state: CodeCvtState, limit: number) {
    const taken = bytes.subarray(0, limit).map((byte) => ~byte);
    return { result: 'ok' as const, text: String.fromCharCode(...taken), read: taken.length };
  }
  protected override doOut(text: string) {
    return {
      result: 'ok' as const,
      bytes: Uint8Array.from(text, (c) => ~c.charCodeAt(0)),
      read: text.length,
    };
  }
}

class Shouting extends CodeCvt {
  protected override doIn(bytes: Uint8Array, state: CodeCvtState, limit: number) {
    const decoded = super.doIn(bytes, state, limit);
    return { ...decoded, text: decoded.text.toUpperCase() };
  }
}

/** What a file, a file after a seek, and an asynchronous stream of single bytes read. */
async function readEachWay(bytes: Uint8Array, facet: CodeCvt) {
  using file = new IFStream(fileOf(bytes));
  const stream = new AsyncIStream(chunks(...Array.from(bytes, (byte) => Uint8Array.of(byte))));
  for (const each of [file, stream]) each.imbue(using(facet));
  const first = file.get()!;
  const position = file.tellg();
  const whole = first + file.read(99);
  file.clear();
  return [whole, first + file.seekg(position).read(99), await stream.read(99)];
}

test("a user's facet gets the bytes that look like a mark", async (t) => {
  for (const mark of MARKS) {
    const text = `${String.fromCharCode(...hex(mark).map((byte) => ~byte))}ab`;
    t.deepEqual(await readEachWay(hex(`${mark}9e9d`), new Inverted()), [text, text, text]);
  }
});

test("a mark in the encoding of a user's facet is dropped, and the facet stays", async (t) => {
  t.deepEqual(await readEachWay(hex('efbbbf6162'), new Shouting()), ['AB', 'AB', 'AB']);
  const utf16 = new Shouting({ encoding: 'utf-16le' });
  t.deepEqual(await readEachWay(hex('fffe61006200'), utf16), ['AB', 'AB', 'AB']);
});

test('a mark switches each built-in facet, and no subclass or changed instance of one', async (t) => {
  const bytes = hex('efbbbfc3a9');
  for (const make of [
    (derive) => new (derive(CodeCvt))({ encoding: 'latin1' }),
    (derive) => new (derive(CodeCvtByname))('latin1'),
    (derive) => new (derive(LegacyCodeCvt))('windows-1252'),
  ] as ((derive: <C>(base: C) => C) => CodeCvt)[]) {
    const builtIn = () => make((base) => base);
    const subclass = make((base) => class extends (base as typeof CodeCvt) {} as typeof base);
    const changed = Object.assign(builtIn(), { doMaxLength: () => 1 });
    t.deepEqual(await readEachWay(bytes, builtIn()), ['é', 'é', 'é']);
    for (const facet of [subclass, changed]) {
      t.deepEqual(await readEachWay(bytes, facet), ['ï»¿Ã©', 'ï»¿Ã©', 'ï»¿Ã©']);
    }
  }
});

test("a user's facet takes over from a mark midway, and gives way to it again", async (t) => {
  const bytes = hex('fffe61009d6300');
  using file = new IFStream(fileOf(bytes));
  for (const stream of [file, new AsyncIStream(chunks(bytes))]) {
    const read = [await stream.get()];
    stream.imbue(using(new Inverted()));
    read.push(await stream.get());
    stream.imbue(Locale.classic);
    t.deepEqual([...read, await stream.get()], ['a', 'b', 'c']);
  }
});

test("a user's facet gets a mark that was only peeked at", (t) => {
  using file = new IFStream(fileOf(hex('fffe9e9d')));
  file.peek();
  file.imbue(using(new Inverted()));
  t.is(file.read(4), '\0\x01ab');
});

test("a user's facet encodes what is appended or overwritten", (t) => {
  for (const mark of MARKS) {
    const path = fileOf(hex(`${mark}9e`));
    const appended = new OFStream(path, IosBase.app);
    appended.imbue(using(new Inverted()));
    appended.write('b').close();
    t.is(readFileSync(path, 'hex'), `${mark}9e9d`);

    const overwritten = new FStream(path);
    overwritten.imbue(using(new Inverted()));
    overwritten.write('c').close();
    t.is(readFileSync(path, 'hex'), `9c${mark.slice(2)}9e9d`);
  }
});

test('each appended piece goes by the facet of its time', (t) => {
  const path = fileOf(hex('feff'));
  const file = new OFStream(path, IosBase.app).write('a');
  file.imbue(using(new Inverted()));
  file.write('b').imbue(Locale.classic);
  file.write('c').close();
  t.is(readFileSync(path, 'hex'), 'feff00619d0063');
});

test("cin keeps a user's facet", (t) => {
  const program = `
    import { CodeCvt, Locale } from 'imbue-js';
    import { cin, cout } from 'imbue-js/node';
    cin.imbue(Locale.classic.with(new (class extends CodeCvt {})({ encoding: 'latin1' })));
    cout.write(cin.getline());`;
  const options = { cwd: COMPILED, input: hex('fffe6162'), encoding: 'utf8' } as const;
  t.is(execFileSync(process.execPath, script(program), options), 'ÿþab');
});
