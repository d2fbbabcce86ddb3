// The menus by which the user chooses a sheet, and settles the columns that a file leaves ambiguous.
import type { ColumnFormat, Table, TableOptions } from 'imbue-js/table';
import { literal } from '../../code.js';
import { byId, element } from '../../view.js';

const FIELD_NAMES: Readonly<Record<string, string>> = { d: 'day', m: 'month', y: 'year' };

let sheetMenu: HTMLSelectElement | undefined;
/** By the column's index. A settled column has no candidates any more, so they are kept here. */
const columnMenus = new Map<number, { menu: HTMLSelectElement; candidates: readonly ColumnFormat[] }>();

function addMenu(label: string, texts: readonly string[]): HTMLSelectElement {
  const menu = element('select', ...texts.map((text) => new Option(text))) as HTMLSelectElement;
  byId('file-choices').append(element('label', element('bdi', label), menu));
  return menu;
}

function describe(format: ColumnFormat): string {
  if ('order' in format && format.order)
    return [...format.order].map((field) => FIELD_NAMES[field]).join(', ');
  const facts = [
    'decimal' in format && format.decimal && `decimal mark "${format.decimal}"`,
    'credit' in format && format.credit && `credits are ${format.credit}`,
  ];
  return facts.filter(Boolean).join(', ') || literal(format);
}

/** Takes away the menus of the columns, which another sheet or hint outdates. */
export function forgetColumns(): void {
  for (const { menu } of columnMenus.values()) menu.parentElement!.remove();
  columnMenus.clear();
}

/** Takes away every menu, for another file. */
export function forgetChoices(): void {
  forgetColumns();
  sheetMenu?.parentElement!.remove();
  sheetMenu = undefined;
}

/** Adds the menus that a table calls for and the page lacks. */
export function offerChoices({ sheet, sheets, columns }: Table): void {
  if (!sheetMenu && sheets && sheets.length > 1) {
    sheetMenu = addMenu('Sheet', sheets);
    sheetMenu.selectedIndex = sheets.indexOf(sheet!);
    sheetMenu.addEventListener('input', forgetColumns);
  }
  for (const [index, { name, candidates }] of columns.entries()) {
    if (!candidates?.length || columnMenus.has(index)) continue;
    const menu = addMenu(`${name ?? `Column ${index + 1}`} is ambiguous`, [
      'choose…',
      ...candidates.map(describe),
    ]);
    columnMenus.set(index, { menu, candidates });
  }
}

/** What the menus say, as options of `readTable`. */
export function chosenOptions(): Pick<TableOptions, 'sheet' | 'columns'> {
  const formats: (ColumnFormat | undefined)[] = [];
  for (const [index, { menu, candidates }] of columnMenus) {
    if (menu.selectedIndex > 0) formats[index] = candidates[menu.selectedIndex - 1];
  }
  return {
    sheet: sheetMenu && sheetMenu.selectedIndex + 1,
    columns: formats.length > 0 ? [...formats] : undefined,
  };
}
