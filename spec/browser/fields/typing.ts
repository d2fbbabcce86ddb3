// What key presses, pastes and input methods do to a field's text.
import {
  driver,
  euros,
  type,
  keyDown,
  paste,
  press,
  retype,
  run,
  select,
  shown,
  text,
  value,
  waitFor,
  warns,
  withField,
} from './support.js';

withField(
  'German money is grouped as it is typed, and formatted on blur',
  'bind(moneyFormat(de))',
  async (t) => {
    await type('1234567,');
    t.is(await shown(), '1.234.567,|');
    t.deepEqual([await warns(), await run('input.validity.valid'), await value()], [false, false, undefined]);
    await type('5');
    await press('Tab');
    t.is(await text(), '1.234.567,50 €');
    t.deepEqual(await run('heard.values.slice(-3)'), [euros(123456700n), undefined, euros(123456750n)]);
    t.deepEqual(await run('[heard.warnings, heard.changes, input.validity.valid]'), [[], 1, true]);
  },
);

withField('German 12.50 is never 1250', 'bind(numberFormat(de))', async (t) => {
  await type('12.50');
  t.deepEqual([await shown(), await warns()], ['12.50|', false]);
  await press('Tab');
  t.deepEqual([await text(), await warns(), await value()], ['12.50', true, undefined]);
  t.regex(await run('heard.warnings[0]'), /decimal mark is ","/);
  for (const keys of ['1234.500', '1.2345']) {
    await retype(keys);
    t.deepEqual([await text(), await value()], [keys, undefined]);
  }
  await retype('12x');
  t.true(await warns());
});

withField(
  'a lenient field reads the point as it was meant',
  'bind(numberFormat(de, { lenient: true }))',
  async (t) => {
    await type('1234.50');
    await press('Tab');
    t.deepEqual([await text(), await value()], ['1.234,5', 1234.5]);
  },
);

withField(
  'edits in the middle keep the caret',
  'bind(moneyFormat(de), { defaultValue: 1234.5 })',
  async (t) => {
    await select(3);
    await type('99');
    t.is(await shown(), '129.9|34,50 €');
    await press('Backspace', 'Backspace');
    t.is(await shown(), '1.2|34,50 €');
    await press('ArrowLeft', 'Backspace');
    t.is(await shown(), '1|.234,50 €', 'Backspace passes a separator');
    await press('Delete');
    t.is(await shown(), '1.|234,50 €', 'and so does Delete');
    await select(6);
    await press('Backspace');
    t.is(await shown(), '123.4|50 €');
    await type(',');
    t.deepEqual([await shown(), await value()], ['1.234,|50 €', euros(123450n)]);
    await select(0, 3);
    await type('7');
    t.deepEqual([await shown(), await value()], ['7|34,50 €', euros(73450n)]);
  },
);

withField('the first digit can be replaced', 'bind(numberFormat(de), { defaultValue: 1e6 })', async (t) => {
  await select(1);
  await press('Backspace', '2');
  t.is(await shown(), '2|.000.000');
});

withField(
  'a paste means what it would in an empty field',
  'bind(numberFormat(de), { defaultValue: 1234 })',
  async (t) => {
    await paste('1.2345');
    t.deepEqual([await text(), await value()], ['1.2345', undefined]);
    await paste('1,234.56');
    t.deepEqual([await text(), await value()], ['1,234.56', undefined]);
    await paste('7654321');
    t.is(await shown(), '7.654.321|');
    await paste('00', 1, 1);
    t.is(await shown(), '700|.654.321');
    await select(3, 7);
    await press('Control+x');
    t.deepEqual([await shown(), await value()], ['700|.321', 700321]);
  },
);

withField(
  'undo and redo go through what was shown',
  'bind(numberFormat(india, { lenient: true }))',
  async (t) => {
    await type('12345');
    await press('Backspace', 'Backspace', 'Control+z');
    t.deepEqual([await shown(), await run('heard.values.at(-1)')], ['1,234|', 1234]);
    await press('Control+z', 'Control+Shift+z', 'Control+y');
    t.is(await shown(), '123|');
    // The same key on an Arabic keyboard.
    await keyDown({ key: 'ئ', code: 'KeyZ', ctrlKey: true });
    await type('9');
    t.is(await shown(), '12,349|');
    await run('input.readOnly = true');
    await press('Control+z');
    t.is(await text(), '12,349');
  },
);

withField('Indian English groups by lakhs', 'bind(moneyFormat(india))', async (t) => {
  await type('12345678.5');
  t.is(await shown(), '1,23,45,678.5|');
  await press('Enter');
  t.deepEqual(await run('heard.submitted'), ['₹1,23,45,678.50']);
  await select(2);
  await type('0');
  t.is(await shown(), '₹10|,23,45,678.50');
  await paste('Rs. 2,50,000/-');
  t.like(await value(), { minorUnits: 25000000n, currency: 'INR' });
});

withField(
  'a digit that is typed into Arabic digits joins their script',
  'bind(numberFormat(egypt))',
  async (t) => {
    await type('1234');
    await press('Tab');
    await select(3, 3);
    await type('5');
    t.deepEqual([await shown(), await value(), await warns()], ['١٢٬٥|٣٤', 12534, false]);
  },
);

withField('Arabic takes either digits, and shows its own', 'bind(numberFormat(egypt))', async (t) => {
  await type('-١٢٣٤٥');
  await press('NumpadDecimal');
  await type('٥');
  t.deepEqual([await shown(), await value()], ['-١٢٬٣٤٥٫٥|', -12345.5]);
  await press('Tab');
  t.is(await text(), '\u061c-١٢٬٣٤٥٫٥');
  await select(3);
  await type('٩');
  t.deepEqual([await shown(), await value()], ['\u061c-١٩|٢٬٣٤٥٫٥', -192345.5]);
  await paste('7654321');
  await press('Tab');
  t.is(await text(), '٧٬٦٥٤٬٣٢١');
});

withField("the keypad's decimal key types the locale's mark", 'bind(numberFormat(de))', async (t) => {
  await type('1234');
  await press('NumpadDecimal');
  await type('5');
  t.is(await shown(), '1.234,5|');
});

withField(
  'composition is left alone until it ends',
  'bind(numberFormat(de), { defaultValue: 1234 })',
  async (t) => {
    await select(5);
    await driver.commit('5');
    t.deepEqual([await shown(), await run('heard.values')], ['12.345|', [1234, 12345]]);
    if (!driver.compose) return;
    await driver.compose('6');
    await driver.compose('67x');
    await waitFor(`input.value === '12.34567x'`);
    await keyDown({ key: 'Enter', isComposing: true });
    t.deepEqual([await shown(), await warns(), await value()], ['12.34567x|', false, 12345]);
    await driver.commit('67');
    t.deepEqual([await shown(), await run('heard.values')], ['1.234.567|', [1234, 12345, 1234567]]);
    await select(0, 99);
    await driver.compose('１２３４');
    await run(`document.querySelector('textarea').focus()`);
    t.deepEqual([await text(), await value()], ['1.234', 1234]);
    // Firefox's driver presses no more keys until a composition ends in the usual way.
    await select(5);
    await driver.compose('5');
    await driver.commit('5');
    t.is(await text(), '12.345');
  },
);

withField('blur rounds nothing', `bind(numberFormat(de, { style: 'percent' }))`, async (t) => {
  await type('12,375');
  await press('Tab');
  t.deepEqual([await text(), await run('heard.values.at(-1)')], ['12,375 %', 0.12375]);
});

withField(
  'without grouping, a formatted text can still be edited',
  'bind(numberFormat(de), { groupWhileTyping: false })',
  async (t) => {
    await type('1234');
    t.is(await shown(), '1234|');
    await press('Enter', '5');
    t.deepEqual([await shown(), await value()], ['12345|', 12345]);
  },
);

const COMPOSED = {
  india: ['१२३४५६७', '₹12,34,567.00'],
  egypt: ['١٢٣٤٥٦٧', '\u200f١٬٢٣٤٬٥٦٧٫٠٠ ج.م.\u200f'],
};

for (const [name, [digits, formatted]] of Object.entries(COMPOSED)) {
  withField(`an amount is composed in the digits of ${name}`, `bind(moneyFormat(${name}))`, async (t) => {
    await driver.compose?.(digits);
    t.is(await value(), null);
    await driver.commit(digits);
    t.like(await value(), { minorUnits: 123456700n });
    await press('Tab');
    t.is(await text(), formatted);
  });
}

withField('several pasted cells are never one number', 'bind(numberFormat(france))', async (t) => {
  for (const clip of ['12\n345', '12\t345', '12\n345\n']) {
    await paste(clip);
    t.deepEqual([await text(), await value(), await warns()], ['12 | 345', undefined, true]);
  }
  await press('Control+z');
  await paste('12 345\n');
  t.is(await value(), 12345, 'one cell ends in a line break too');
});

withField(
  'maxlength counts only what the user types',
  'input.maxLength = 7; bind(moneyFormat(de))',
  async (t) => {
    await type('12345678');
    t.deepEqual([await text(), await run('input.validity.valid')], ['1.234.567', true]);
    await press('Backspace', 'Enter');
    await select(0);
    await type('9');
    t.is(await text(), '9.123.456,00 €');
    await paste('87654321');
    t.is(await text(), '9.123.456,00 €', 'a paste is not cut short');
    await run('input.maxLength = 8');
    await paste('87654321');
    t.deepEqual([await text(), await run('field.unbind(); input.maxLength')], ['87.654.321', 8]);
  },
);
