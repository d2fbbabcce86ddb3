import { fixed, float64, IStringStream, locale, OStringStream, setprecision } from 'imbue-js';
import { inCpp, inOnePass } from '../contenders.js';
import { asRead, NUMBERS } from '../values.js';

const de = locale('de-DE');
const numberTexts = () =>
  asRead(
    NUMBERS.map(
      new Intl.NumberFormat('de-DE', { minimumFractionDigits: 2, maximumFractionDigits: 2 }).format,
    ),
  );

export const ROWS = {
  insert() {
    const pass = () => {
      const out = new OStringStream();
      out.imbue(de);
      out.insert(fixed, setprecision(2));
      for (let i = 0; i < NUMBERS.length; i++) out.insert(NUMBERS[i], '\n');
      return out.str();
    };
    return [
      ['imbue', inOnePass(pass, () => pass().trimEnd().split('\n'))],
      ['C++ ostringstream', inCpp('insert', NUMBERS), 2],
    ];
  },
  extract(texts = numberTexts()) {
    const text = texts.join('\n');
    const open = () => {
      const input = new IStringStream(text);
      input.imbue(de);
      return input;
    };
    const pass = () => {
      const input = open();
      let sum = 0;
      for (let value; (value = input.extract(float64)) !== undefined;) sum += value;
      return sum;
    };
    return [
      ['imbue', inOnePass(pass, () => [...open().values(float64)])],
      ['C++ istringstream', inCpp('extract', texts, Number), 1.5],
    ];
  },
};
