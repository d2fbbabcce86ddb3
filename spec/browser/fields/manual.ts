// The samples of the manual that need a page, taken from the manual itself.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../support/programs.js';
import { addPage, onPage, press, retype, run, text, waitFor } from './support.js';

/** The code of the sample that contains some words. */
function sample(page: string, words: string): string {
  const blocks = readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/^```.*\n([^`]|`(?!``))*```$/gm);
  return [...blocks].find(([block]) => block.includes(words))[0].replace(/^```.*/gm, '');
}

const contents = `
  import { globals } from './globals.js';
  import { bounded } from 'imbue-js';
  import { errorMessage } from 'imbue-js/errors';
  import { createRoot } from 'react-dom/client';
  // Otherwise zod tries out eval, which the page forbids.
  z.config({ jitless: true });
  ${sample('forms.md', 'function PriceForm')}
  ${sample('recipes.md', 'function zodText')}
  ${sample('recipes.md', 'function OrderForm')}
  ${sample('recipes.md', 'function PriceInput').replace(/import \{ useField .*/, '')}
  ${sample('forms.md', 'bindField(').replace(/^const field[^]*/m, 'window.bindSample = () => { $& }')}

  const heard = [];
  const save = (value) => heard.push(value);
  function ControlledForm() {
    const { control, handleSubmit } = useForm();
    return <form onSubmit={handleSubmit(save)}><PriceInput control={control} /></form>;
  }
  const forms = { ten: <PriceForm language="de" onValue={save} />, zod: <OrderForm save={save} />, field: <ControlledForm /> };
  const mount = (name) => createRoot(document.querySelector('main')).render(forms[name]);
  Object.defineProperty(window, 'input', { get: () => document.querySelector('input') });
  Object.assign(window, globals, { heard, mount });`;
const stdin = { contents, loader: 'tsx', resolveDir: import.meta.dirname } as const;
const [script] = buildSync({
  stdin,
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  write: false,
}).outputFiles;
const page = addPage('manual', '<main></main><span id="warning"></span>', script.text);

const warned = (words: string, selector = '[role=alert]') =>
  waitFor(`document.querySelector('${selector}').textContent.replace(/\\s/g, ' ') === '${words}'`);

async function enter(keys: string, lastKey: string) {
  await waitFor('input !== null');
  await retype(keys);
  await press(lastKey);
}

onPage('the manual: the form of ten lines', page, async (t) => {
  await run(`mount('ten')`);
  await enter('1234,5', 'Tab');
  t.deepEqual([await text(), await run('heard.at(-1).minorUnits')], ['1.234,50 €', 123450n]);
  await enter('12.50', 'Tab');
  await warned('Bitte die Trennzeichen prüfen. Beispiel: 1.234,50 €');
  await enter('5', 'Tab');
  await warned('Bitte mindestens 10,00 € eingeben.');
  t.deepEqual([await text(), await run('heard.at(-1)')], ['5,00 €', undefined]);
});

for (const name of ['zod', 'field']) {
  onPage(`the manual: react-hook-form with ${name}`, page, async (t) => {
    await run(`mount('${name}')`);
    await enter('5', 'Enter');
    await warned('Bitte mindestens 10,00 € eingeben.');
    await enter('1234,5', 'Enter');
    await waitFor('heard.length > 0');
    t.deepEqual(await run('heard.map(({ price }) => price.minorUnits)'), [123450n]);
  });
}

onPage('the manual: a field without React', page, async (t) => {
  await run(`document.querySelector('main').append(document.createElement('input')); bindSample()`);
  t.is(await text(), '1.234,50 €');
  await enter('5', 'Tab');
  await warned('Bitte mindestens 10,00 € eingeben.', '#warning');
});
