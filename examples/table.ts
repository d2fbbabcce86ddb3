// A table whose columns line up in a terminal, whatever the script.
import { displayWidth, format, locale } from 'imbue-js';

const cities = [
  { name: '東京', people: 14_047_594, area: 2194.07 },
  { name: '서울', people: 9_586_195, area: 605.21 },
  { name: 'Москва', people: 13_010_112, area: 2561.5 },
  { name: 'Αθήνα', people: 643_452, area: 38.96 },
  // The tilde is a code point of its own here, and takes no column.
  { name: 'Sa\u0303o Paulo', people: 11_451_999, area: 1521.11 },
];

const en = locale('en-US');
const width = Math.max(...cities.map(({ name }) => displayWidth(name)));

console.log(format('{:<{}} | {:>10} | {:>8}', 'City', width, 'People', 'km²'));
console.log(format('{0:-<{1}}-+-{0:-<10}-+-{0:-<8}', '', width));
for (const { name, people, area } of cities) {
  console.log(format(en, '{:<{}} | {:10Ld} | {:8.1Lf}', name, width, people, area));
}
