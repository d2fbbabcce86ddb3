// Date fields, with real key presses.
import {
  keyboard,
  keypadMark,
  paste,
  press,
  run,
  shown,
  text,
  value,
  warns,
  withField,
} from './field-driver.js';

withField('a date keeps its century', `bind(dateFormat(de, { dateStyle: 'short' }))`, async (t) => {
  t.deepEqual(await run('[input.placeholder, input.inputMode]'), ['24.12.2031', 'text']);
  for (const key of '9.3.1965') {
    await keyboard.type(key);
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
  await keyboard.type('9');
  await keypadMark('.');
  t.is(await shown(), '9.|');
});
