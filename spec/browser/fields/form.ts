// A field in its form and its application.
import { driver, paste, type, press, retype, run, shown, text, value, warns, withField } from './support.js';

const WORDED = `{ min: 10, max: 99, message: ({ details }) => details.reason === 'below-min' ? 'Mindestens ' + details.expected : undefined }`;

withField('bounds stop a submit, in your words', `bind(moneyFormat(de), ${WORDED})`, async (t) => {
  await type('5');
  t.false(await warns());
  await press('Enter');
  t.deepEqual(await run('[heard.submitted, heard.warnings]'), [[], ['Mindestens 10,00\u00a0€']]);
  await retype('500');
  t.regex(await run('heard.warnings.at(-1)'), /not above 99,00/);
  await press('Backspace', 'Enter');
  t.deepEqual(await run('[heard.submitted, heard.warnings.at(-1)]'), [['50,00\u00a0€'], '']);
});

withField(
  'a required field warns once it is tried',
  'input.required = true; bind(numberFormat(de))',
  async (t) => {
    t.false(await warns());
    t.false(await run('input.form.checkValidity()'));
    t.true(await warns());
    await type('  ');
    await press('Enter');
    t.deepEqual(await run('[heard.submitted, input.validity.valueMissing, field.value]'), [[], true, null]);
    await run(`bind(numberFormat(de), { message: () => 'Pflichtfeld' })`);
    t.is(await run('input.validationMessage'), 'Pflichtfeld');
    await run('input.required = false');
    t.deepEqual([await run('input.validity.valid'), await warns()], [true, false]);
  },
);

withField('a reset brings the default back', 'bind(numberFormat(de), { defaultValue: 1234 })', async (t) => {
  const reset = async () => {
    await driver.click('[type=reset]');
    await run('new Promise((resolve) => setTimeout(resolve))');
  };
  await retype('x');
  await reset();
  t.deepEqual([await text(), await warns(), await run('heard.values.at(-1)')], ['1.234', false, 1234]);
  await run('bind(numberFormat(india))');
  await retype('5');
  await reset();
  t.deepEqual([await text(), await value()], ['1,234', 1234], 'in the later locale too');
});

withField(
  'text from an autofill or a script is read as it stands',
  'bind(numberFormat(de), { defaultValue: 1234 })',
  async (t) => {
    const autofill = (filled) =>
      run(
        `input.value = '${filled}'; for (const type of ['input', 'change']) input.dispatchEvent(new Event(type))`,
      );
    await autofill('1.2345');
    t.deepEqual([await text(), await warns(), await run('heard.values.at(-1)')], ['1.2345', true, undefined]);
    await autofill('7654,5');
    t.is(await text(), '7.654,5');
    t.is(await run(`input.value = '1.25'; field.value`), undefined);
    await press('End', '0', '0');
    t.is(await text(), '1.2500');
  },
);

withField(
  'assigning shows a value, but an echo leaves the typing alone',
  'bind(moneyFormat(de), { onValue: (value) => { field.value = value; } })',
  async (t) => {
    await type('1234,5');
    t.is(await shown(), '1.234,5|');
    await run('bind(moneyFormat(de)); field.value = 7');
    await press('Control+z');
    t.deepEqual([await text(), await run('heard.values')], ['7,00 €', []]);
    await type('x');
    await run('field.value = null');
    t.deepEqual([await text(), await warns()], ['', false]);
  },
);

withField(
  'an echo of a double keeps the digits that it lacks',
  'bind(numberFormat(de), { onValue: (value) => { field.value = value; } })',
  async (t) => {
    await type('0,12345678901234567891');
    t.is(await shown(), '0,12345678901234567891|');
  },
);

withField('a look at another window does not finish the text', 'bind(moneyFormat(de))', async (t) => {
  await type('1234');
  // A headless window cannot lose the focus, so these are the events of one that does.
  await run(
    `document.hasFocus = () => false; for (const type of ['change', 'blur']) input.dispatchEvent(new Event(type))`,
  );
  await type(',5');
  t.is(await shown(), '1.234,5|');
  await run('input.blur()');
  t.is(await text(), '1.234,50 €');
});

withField(
  'binding anew at each key press changes nothing',
  `bind(numberFormat(de)); input.form.oninput = () => { field.unbind(); bind(numberFormat(de)); }`,
  async (t) => {
    await type('123456,50');
    t.deepEqual([await shown(), await run('heard.warnings')], ['123.456,50|', []]);
  },
);

withField(
  'it adds hints, keeps yours, and leaves no trace',
  `input.placeholder = 'Preis'; bind(moneyFormat(de))`,
  async (t) => {
    t.deepEqual(await run('[input.placeholder, input.inputMode]'), ['Preis', 'decimal']);
    await type('x');
    await run('field.unbind()');
    await retype('1234');
    t.deepEqual(await run('[input.value, input.validity.valid, input.getAttributeNames()]'), [
      '1234',
      true,
      ['name', 'placeholder'],
    ]);
    await t.throwsAsync(run('field.value = 5'), { message: /unbound/ });
  },
);

withField('wrong arguments are named', '', async (t) => {
  const refusals = {
    'bindField(null, numberFormat(de))': /Expected an input element, not null/,
    'bind(new Intl.NumberFormat())': /Expected a format/,
    'bind(numberFormat(de), { onChange() {} })': /"onChange" is not supported/,
    'bind(numberFormat(de), { message: "Falsch" })': /message must be a function/,
    'bind(numberFormat(de), { groupWhileTyping: "no" })': /groupWhileTyping must be one of/,
    'input.type = "number"; bind(numberFormat(de))': /type "text"/,
  };
  for (const [script, message] of Object.entries(refusals)) await t.throwsAsync(run(script), { message });
});

withField('a touch screen gets the number pad only if no minus is needed', '', async (t) => {
  await run(`window.matchMedia = (query) => ({ matches: query === '(any-pointer: coarse)' })`);
  const modeWith = (options) => run(`bind(moneyFormat(de), ${options}); input.inputMode`);
  t.deepEqual(
    [await modeWith('{}'), await modeWith('{ min: -1 }'), await modeWith('{ min: 0 }')],
    ['text', 'text', 'decimal'],
  );
});

withField('each finished edit has one change event', 'bind(numberFormat(de))', async (t) => {
  await run(`input.form.addEventListener('submit', () => (heard.changesAtSubmit = heard.changes))`);
  await type('1234');
  await press('Enter');
  t.deepEqual(await run('[heard.changes, heard.changesAtSubmit]'), [1, 1]);
  await press('Tab', 'Shift+Tab', 'End', '5', 'Tab');
  t.is(await run('heard.changes'), 2);
  await press('Shift+Tab', 'Control+z', 'Tab');
  t.deepEqual([await text(), await run('heard.changes')], ['1.234', 3]);
  await press('Shift+Tab', 'Tab');
  t.is(await run('heard.changes'), 3);
});

withField('a refused text gains no value by a change of locale', 'bind(moneyFormat(de))', async (t) => {
  await type('1,234');
  await press('Tab');
  await run(`for (const _ of [1, 2]) bind(moneyFormat(india, { currency: 'EUR' }))`);
  await press('Shift+Tab', 'Tab');
  t.deepEqual([await text(), await value(), await warns()], ['1,234', undefined, true]);
  t.is(await run('field.error.details.reason'), 'format-changed');
  await paste('1,234');
  t.like(await value(), { minorUnits: 123400n });
});

withField("a user's own format is a field too", 'bind(tickets, { max: 99, defaultValue: 7 })', async (t) => {
  t.deepEqual([await text(), await value(), await run('input.placeholder')], ['#7', 7, '']);
  await retype('12');
  await press('Tab');
  t.deepEqual([await text(), await value()], ['#12', 12]);
  await retype('x');
  t.is(await run('heard.warnings.at(-1)'), 'No ticket');
  await retype('100');
  t.is(await run('field.error.details.reason'), 'above-max');
  t.deepEqual(await run('field.value = null; [input.value, input.validity.valid]'), ['', true]);
});
