// useField, always in Strict Mode.
import { join } from 'node:path';
import { moneyFormat } from 'imbue-js';
import de from 'imbue-js/locales/de-DE';
import React from 'react';
import { renderToString } from 'react-dom/server';
import { bundle } from '../../../examples/playground/server.js';
import { app } from './react-app.js';
import {
  addPage,
  driver,
  euros,
  onPage,
  press,
  retype,
  run,
  select,
  shown,
  text,
  type,
  waitFor,
} from './support.js';

// tsx compiles JSX to calls of a global React.
globalThis.React = React;

const script = await bundle(join(import.meta.dirname, 'react-page.ts'));
const emptyPage = addPage('react', '<main></main>', script);
const rendered = renderToString(app({ format: moneyFormat(de), value: 1234.5 }));
const renderedPage = addPage('hydrate', `<main>${rendered}</main>`, script);

const warning = () => run(`document.querySelector('output').textContent.replace(/\\s/g, ' ')`);
const state = async () => [await text(), await run('props.value'), await warning()];
/** Lets React's queued renders run, and those that they cause. */
const settle = () =>
  run(`for (let i = 0; i < 4; i++) await new Promise((resolve) => setTimeout(resolve, 4)); undefined`);

async function set(props: string) {
  await run(
    `const before = props; set(${props}); while (props === before) await new Promise((resolve) => setTimeout(resolve)); 0`,
  );
  await settle();
}

function withHook(title: string, props: string, steps) {
  onPage(`useField: ${title}`, emptyPage, async (t) => {
    await run(`mount(${props})`);
    await waitFor(`input?.hasAttribute('aria-invalid')`);
    await run('input.focus()');
    await steps(t);
  });
}

withHook(
  "it groups, reports, and warns in the format's language",
  '{ format: moneyFormat(de), value: null }',
  async (t) => {
    await type('1234,5');
    t.deepEqual([await shown(), await run('props.value')], ['1.234,5|', euros(123450n)]);
    await retype('12x');
    t.deepEqual(await state(), [
      '12x',
      undefined,
      'Bitte die überzähligen Zeichen entfernen. Beispiel: 1.234,50 €',
    ]);
    await set('{ format: moneyFormat(france) }');
    t.deepEqual(await state(), ['12x', undefined, 'Supprimez les caractères en trop. Exemple : 1 234,50 €']);
    await set('{ locale: india }');
    t.regex(await warning(), /^Remove the extra/);
    await set(`{ message: () => 'Nein' }`);
    t.is(await warning(), 'Nein');
  },
);

withHook(
  'a value that comes with a new format or bound is kept',
  '{ format: moneyFormat(de), value: 5 }',
  async (t) => {
    await set('{ format: moneyFormat(india), value: 1234 }');
    t.deepEqual(await state(), ['₹1,234.00', 1234, '']);
    await set('{ min: 2000, value: 3000 }');
    t.deepEqual(await state(), ['₹3,000.00', 3000, '']);
    await set('{ format: moneyFormat(de) }');
    t.deepEqual(await state(), ['3.000,00 €', 3000, '']);
    await set('{ max: 1000 }');
    t.deepEqual(await state(), ['3.000,00 €', 3000, 'Bitte höchstens 1.000,00 € eingeben.']);
    t.deepEqual(await run('heard'), []);
    await set('{ format: numberFormat(de), min: null, max: null, value: 1234 }');
    await set('{ format: numberFormat(india), value: 1.234 }');
    t.deepEqual(await state(), ['1.234', 1.234, '']);
  },
);

withHook(
  'a wider bound gives a refused text its value',
  '{ format: numberFormat(de), value: null, max: 9 }',
  async (t) => {
    await press('5', '0', 'Tab');
    t.deepEqual(await state(), ['50', undefined, 'Bitte höchstens 9 eingeben.']);
    await set('{ max: 99 }');
    t.deepEqual(await state(), ['50', 50, '']);
  },
);

withHook(
  'a value that it cannot hold is shown with a warning',
  '{ format: moneyFormat(de), value: 1.005 }',
  async (t) => {
    await settle();
    t.deepEqual([await text(), await run('input.validity.valid')], ['1,005 €', false]);
    t.regex(await warning(), /Nachkommastellen/);
    for (const [value, expected] of [
      [`{ minorUnits: 500n, currency: 'USD', fractionDigits: 2 }`, '5.00 USD'],
      ['NaN', 'NaN'],
      ['{}', '?'],
    ]) {
      await set(`{ value: ${value} }`);
      t.deepEqual([await text(), await run('input.validity.valid')], [expected, false]);
    }
    await set('{ value: 2 }');
    t.deepEqual([await state(), await run('heard')], [['2,00 €', 2, ''], []]);
  },
);

async function reset() {
  await driver.click('[type=reset]');
  await settle();
}

withHook('a reset leaves a controlled field alone', '{ format: numberFormat(de), value: 5 }', async (t) => {
  await retype('1234');
  await reset();
  t.deepEqual(await state(), ['1.234', 1234, '']);
  await retype('x');
  await reset();
  t.deepEqual((await state()).slice(0, 2), ['x', undefined]);
  await set('{ value: null }');
  t.deepEqual(await state(), ['', null, '']);
});

withHook(
  'a reset brings defaultValue back',
  '{ format: numberFormat(de), defaultValue: 1234 }',
  async (t) => {
    await retype('7');
    await set('{ format: numberFormat(india) }');
    await reset();
    t.deepEqual([await text(), await run('heard.at(-1)')], ['1,234', 1234]);
  },
);

withHook(
  "a form's action keeps the value, or sets the next",
  `{ format: moneyFormat(de), value: null, input: { required: true }, action: async (data) => { window.sent = data.get('field'); } }`,
  async (t) => {
    await run(`input.form.addEventListener('reset', () => (window.resets = (window.resets ?? 0) + 1))`);
    await press(...'1234', 'Enter');
    await waitFor('window.resets === 1');
    await settle();
    t.deepEqual([await state(), await run('sent')], [['1.234,00 €', euros(123400n), ''], '1.234,00\u00a0€']);
    await set('{ action: () => set({ value: null }) }');
    await press('Enter');
    await waitFor('window.resets === 2');
    await settle();
    t.deepEqual(await state(), ['', null, '']);
  },
);

withHook(
  'a format made at each render, and null for undefined, do not disturb the typing',
  `{ makeFormat: () => bounded(numberFormat(de), { min: 0 }), value: null, accept: (value, store) => store(value ?? null) }`,
  async (t) => {
    await type('123456,50');
    t.deepEqual([await shown(), await run('props.value')], ['123.456,50|', 123456.5]);
    await select(1);
    await driver.compose?.('7');
    await set('{ input: { title: "Rendered while composing" } }');
    await driver.commit('7');
    t.deepEqual([await shown(), await run('props.value')], ['1.7|23.456,50', 1723456.5]);
  },
);

withHook(
  'values that come back late do not disturb it either',
  '{ format: numberFormat(de), value: null, accept: (value, store) => (window.late ??= []).push(() => store(value)) }',
  async (t) => {
    await type('12,5');
    while (await run('late.shift()?.(); late.length')) await settle();
    await settle();
    t.deepEqual([await shown(), await run('props.value')], ['12,5|', 12.5]);
  },
);

withHook(
  'on leaving, it shows the value that the application kept',
  '{ format: numberFormat(de), value: 9, accept: (value, store) => store(Math.min(value, 9)) }',
  async (t) => {
    await press('End', '5');
    t.is(await text(), '95');
    await press('Tab');
    await settle();
    t.deepEqual(await state(), ['9', 9, '']);
  },
);

withHook(
  "it takes a user's format, and an input that comes and goes",
  '{ format: tickets, value: 7 }',
  async (t) => {
    await retype('x');
    t.deepEqual(await state(), ['x', undefined, 'No ticket']);
    await set('{ hidden: true, value: 8 }');
    await set('{ hidden: false }');
    t.deepEqual(await state(), ['#8', 8, '']);
  },
);

async function hydrate() {
  await run('hydrate({ format: moneyFormat(de), value: 1234.5 })');
  await waitFor(`input.hasAttribute('aria-invalid')`);
  await settle();
}

onPage('useField: a server renders the text, and it hydrates', renderedPage, async (t) => {
  t.is(await text(), '1.234,50 €');
  await hydrate();
  t.deepEqual([await state(), await run('heard')], [['1.234,50 €', 1234.5, ''], []]);
});

onPage('useField: what is typed before hydration is kept', renderedPage, async (t) => {
  await retype('77');
  await hydrate();
  t.deepEqual(await state(), ['77', euros(7700n), '']);
});
