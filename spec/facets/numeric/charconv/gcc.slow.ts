// Compares toChars, fromChars and the sto… functions with libstdc++.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import type { ExecutionContext } from 'ava';
import fc from 'fast-check';
import * as imbue from 'imbue-js';
import { fileOf } from '../../../lib/node/scratch-files.js';
import { textOf } from '../../../support/property.js';

const hasGcc = /Free Software Foundation/.test(spawnSync('g++', ['--version']).stdout?.toString() ?? '');
const withGcc = hasGcc ? test : test.skip;
const oracle = fileOf();
test.before(() => {
  if (hasGcc) execFileSync('g++', ['-std=c++20', '-o', oracle, join(import.meta.dirname, 'oracle.cpp')]);
});

const FORMATS = ['general', 'fixed', 'scientific', 'hex'] as const;
const sample = <T>(values: fc.Arbitrary<T>): T[] => fc.sample(values, { seed: 1, numRuns: 1500 });
const bitsOf = (value: number) => new BigUint64Array(Float64Array.of(value).buffer)[0];
const shown = (value, isFloat: boolean) => (!isFloat ? value : Number.isNaN(value) ? 'nan' : bitsOf(value));

function agree(t: ExecutionContext, cases: [request: string, ours: string][]): void {
  const input = cases.map(([request]) => `${request}\n`).join('');
  const answers = execFileSync(oracle, { input, encoding: 'utf8', maxBuffer: Infinity }).split('\n');
  t.is(answers.length, cases.length + 1);
  const wrong = cases.map((each, i) => [...each, answers[i]]).filter(([, ours, theirs]) => ours !== theirs);
  t.deepEqual(wrong.slice(0, 12), [], `${wrong.length} of ${cases.length} differ`);
}

const floats = [
  ...[0, -0, Infinity, -Infinity, NaN],
  ...Array.from({ length: 2098 }, (_, i) => 2 ** (i - 1074)),
  ...Array.from({ length: 60 }, (_, i) => Number(`1e${i - 30}`)),
  ...sample(fc.double()),
  ...sample(fc.float()),
  ...sample(fc.integer().map((n) => n / 1000)),
];

const PIECES = [
  ...' \t+-.00011579eEpxXfz,',
  ...['0x', 'inf', 'INFINITY', 'nan', 'NaN(a_1)', 'nan(', '127', '128', '2147483648', '4294967295'],
  ...['9223372036854775807', '9223372036854775808', '18446744073709551615', '18446744073709551616'],
  ...['e38', 'e-45', 'e308', 'e-320', 'e-324', 'p-149', 'p-1074', 'p1023', 'p127'],
];
const texts = [
  ...sample(textOf(PIECES, 3)),
  ...sample(textOf(PIECES, 7)),
  ...sample(fc.double()).flatMap((x) => [String(x), x.toExponential(30), imbue.toChars(x, 'hex')]),
  ...sample(fc.float()).flatMap((x) => [x.toPrecision(8), `0x${imbue.toChars(Math.abs(x), 'hex')}`]),
].filter((text) => /^[\t -~]*$/.test(text));

withGcc('toChars writes floats as to_chars does', (t) => {
  const forms = [[], ...FORMATS.flatMap((format) => [undefined, 0, 3, 17].map((places) => [format, places]))];
  for (const type of ['float32', 'float64']) {
    for (const [format, precision] of forms) {
      const request = `to ${type} ${format ?? 'none'} ${precision ?? -1}`;
      agree(
        t,
        floats.map((x) => [`${request} ${bitsOf(x)}`, imbue.toChars(imbue[type](x), format, precision)]),
      );
    }
  }
});

withGcc('fromChars reads as from_chars does', (t) => {
  for (const type of ['float32', 'float64', 'int8', 'uint32', 'int64', 'uint64']) {
    const isFloat = type.startsWith('float');
    for (const form of isFloat ? FORMATS : [2, 10, 16, 36]) {
      const read = (text: string) => {
        const { value, end, error } = imbue.fromChars(text, imbue[type], form);
        return `${error ?? shown(value, isFloat)} ${end}`;
      };
      agree(
        t,
        texts.map((text) => [`from ${type} ${form} 0 ${text}`, read(text)]),
      );
    }
  }
});

withGcc('the sto… functions read as those of C++ do', (t) => {
  for (const name of ['stoi', 'stoll', 'stoull', 'stof', 'stod']) {
    const isFloat = name === 'stof' || name === 'stod';
    for (const base of isFloat ? [0] : [0, 8, 10, 16, 36]) {
      const read = (text: string) => {
        try {
          const { value, end } = imbue[name].withEnd(text, base);
          return `${shown(value, isFloat)} ${end}`;
        } catch (error) {
          if (!(error instanceof imbue.ParseError)) throw error;
          return error.code === 'out-of-range' ? 'range' : 'invalid';
        }
      };
      agree(
        t,
        texts.map((text) => [`sto ${name} ${base} 0 ${text}`, read(text)]),
      );
    }
  }
});
