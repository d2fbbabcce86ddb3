// Date fields, with real key presses.
import { driver, type, paste, press, retype, run, shown, text, value, warns, withField } from './support.js';

withField('a date keeps its century', `bind(dateFormat(de, { dateStyle: 'short' }))`, async (t) => {
  t.deepEqual(await run('[input.placeholder, input.inputMode]'), ['24.12.2031', 'text']);
  for (const key of '9.3.1965') {
    await type(key);
    t.false(await warns(), await text());
  }
  await press('Tab', 'Shift+Tab', 'Tab');
  t.deepEqual([await text(), await value()], ['09.03.1965', { year: 1965, month: 3, day: 9 }]);
  await run(`bind(dateFormat(egypt, { dateStyle: 'short' }))`);
  t.is((await text()).replaceAll('\u200f', ''), '٩/٣/١٩٦٥');
  await run(`bind(dateFormat(india, { dateStyle: 'short' }))`);
  await paste('10 March 1965');
  await press('Tab');
  t.is(await text(), '10/03/1965');
});

withField("the keypad's decimal key types itself", 'bind(dateFormat(de))', async (t) => {
  await type('9');
  await press('NumpadDecimal');
  t.is(await shown(), '9.|');
});

const BIRTHDAYS = {
  de: ['9. März 1965', '09.03.1965'],
  india: ['9 Mar 1965', '09/03/1965'],
  egypt: ['٩ مارس ١٩٦٥', '٩\u200f/٣\u200f/١٩٦٥'],
};

for (const [name, [keys, formatted]] of Object.entries(BIRTHDAYS)) {
  const setUp = `bind(dateFormat(${name}, { dateStyle: 'short' }), { max: new Date() })`;
  withField(`a birthday is typed, composed and edited in ${name}`, setUp, async (t) => {
    const [day, month, year] = keys.split(' ');
    await type(`${day} `);
    await driver.compose?.('xx');
    await driver.commit(month);
    await type(` ${year}`);
    await press('Enter');
    t.deepEqual(await run('[heard.submitted, heard.warnings]'), [[formatted], []]);
    await run('input.setSelectionRange(99, 99)');
    await press('Backspace', 'Backspace');
    await type(name === 'egypt' ? '٤٨' : '48');
    t.deepEqual(await value(), { year: 1948, month: 3, day: 9 });
    await paste('14:30');
    await press('Tab');
    t.deepEqual([await value(), await warns()], [undefined, true]);
    await paste('2965-03-09');
    t.is(await run('field.error.details.reason'), 'above-max');
  });
}

withField(
  'a birthday takes the one century that its bounds allow',
  `bind(bounded(dateFormat(de, { dateStyle: 'short' }), { min: { year: 1900 } }), { max: new Date(2031, 2, 9, 10) })`,
  async (t) => {
    await type('9.3.65');
    await press('Tab');
    t.deepEqual(
      [await text(), await value(), await warns()],
      ['09.03.1965', { year: 1965, month: 3, day: 9 }, false],
    );
    await retype('10.3.2031');
    await press('Tab');
    t.is(await run('heard.warnings.at(-1)'), 'Expected a value that is not above 09.03.2031');
  },
);
