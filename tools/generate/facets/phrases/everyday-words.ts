// What people write and CLDR lacks, by language. These are only read, never written. They are model-translated.

type Words = Readonly<Record<string, string>>;

function wordsIn(table: Words, locale: string): string[] | undefined {
  return table[locale.split('-')[0]!]?.split(',');
}

const ONE: Words = {
  ca: 'un,una',
  da: 'en,et',
  de: 'ein,eine,einem,einen,einer',
  en: 'a,an,one',
  es: 'un,una',
  fr: 'un,une',
  it: "un,una,un'",
  nb: 'en,et,ett',
  nl: 'een,één',
  no: 'en,et,ett',
  pt: 'um,uma',
  ro: 'un,o',
  sv: 'en,ett',
  tr: 'bir',
  zh: '一',
};

/** The words that stand for the number 1 before a unit, as in "an hour ago". */
export function wordsForOne(locale: string): string[] | undefined {
  return wordsIn(ONE, locale);
}

const RELATIVE_SYNONYMS: Words = {
  ar: 'قبل=منذ,خلال=بعد',
  en: 'sec.=secs,min.=mins,hr.=hrs,wk.=wks,mo.=mos,yr.=yrs',
  es: 'dentro de=en',
  it: 'tra =fra ',
  ja: 'か月=ヶ月,か月=ヵ月,か月=カ月',
  pt: 'há=faz,em =daqui a ,em =dentro de ,dentro de =daqui a ,dentro de =em ',
  zh: '前=以前,前=之前,后=以后,后=之后,後=以後,後=之後',
};

/** Pieces of relative times, each with another way to write it. */
export function relativeSynonyms(locale: string): [string, string][] | undefined {
  return wordsIn(RELATIVE_SYNONYMS, locale)?.map((pair) => pair.split('=') as [string, string]);
}

const UNIT_NAMES: Readonly<Record<string, Words>> = {
  years: { en: '{0} yr,{0} yrs', de: '{0} Jahr', ru: '{0} г.' },
  months: { en: '{0} mo,{0} mos,{0} mth,{0} mths', ja: '{0}ヶ月,{0}ヵ月,{0}カ月,{0}ケ月' },
  weeks: { en: '{0} wk,{0} wks', ja: '{0}週', zh: '{0}星期,{0}个星期,{0}個星期' },
  days: { ja: '{0}日間', zh: '{0}日' },
  hours: { en: '{0} hr,{0} hrs', es: '{0} hs,{0} hrs', nl: '{0} uren', zh: '{0}个小时,{0}個小時' },
  minutes: { en: '{0} mins', fr: '{0} mn', ja: '{0}分間', zh: '{0}分' },
  seconds: { en: '{0} sec,{0} secs', fr: '{0} sec', ja: '{0}秒間' },
};

/** More patterns for a unit of a duration. */
export function everydayUnitNames(unit: string, locale: string): string[] {
  return wordsIn(UNIT_NAMES[unit] ?? {}, locale) ?? [];
}

const INTERVALS: Words = {
  ar: '{0} إلى {1},من {0} إلى {1},من {0} حتى {1},بين {0} و{1}',
  bn: '{0} থেকে {1},{0} থেকে {1} পর্যন্ত',
  ca: '{0} a {1},de {0} a {1},del {0} al {1},entre {0} i {1}',
  cs: '{0} až {1},od {0} do {1}',
  da: '{0} til {1},fra {0} til {1},mellem {0} og {1}',
  de: '{0} bis {1},von {0} bis {1},vom {0} bis {1},vom {0} bis zum {1},{0} bis zum {1},zwischen {0} und {1}',
  el: '{0} έως {1},από {0} έως {1},από {0} μέχρι {1}',
  en: '{0} to {1},{0} through {1},{0} until {1},{0} till {1},from {0} to {1},from {0} through {1},from {0} until {1},between {0} and {1}',
  es: '{0} a {1},{0} al {1},{0} hasta {1},de {0} a {1},del {0} al {1},desde {0} hasta {1},desde el {0} hasta el {1},entre {0} y {1}',
  fa: '{0} تا {1},از {0} تا {1}',
  fr: '{0} à {1},{0} au {1},de {0} à {1},du {0} au {1},entre {0} et {1},entre le {0} et le {1}',
  he: '{0} עד {1},מ-{0} עד {1}',
  hi: '{0} से {1},{0} से {1} तक',
  id: '{0} sampai {1},{0} hingga {1},{0} s.d. {1},{0} s/d {1},dari {0} sampai {1},dari {0} hingga {1},antara {0} dan {1}',
  it: '{0} a {1},{0} al {1},da {0} a {1},dal {0} al {1},dalle {0} alle {1},tra {0} e {1}',
  ja: '{0}から{1},{0}から{1}まで',
  ko: '{0}부터 {1},{0}부터 {1}까지,{0}에서 {1},{0}에서 {1}까지',
  nb: '{0} til {1},fra {0} til {1},mellom {0} og {1}',
  nl: '{0} tot {1},{0} t/m {1},{0} tot en met {1},van {0} tot {1},van {0} t/m {1},van {0} tot en met {1},tussen {0} en {1}',
  no: '{0} til {1},fra {0} til {1},mellom {0} og {1}',
  pl: '{0} do {1},od {0} do {1}',
  pt: '{0} a {1},{0} até {1},de {0} a {1},de {0} até {1},das {0} às {1},entre {0} e {1}',
  ro: '{0} până la {1},de la {0} la {1},de la {0} până la {1},între {0} și {1}',
  ru: '{0} до {1},{0} по {1},от {0} до {1},с {0} по {1},с {0} до {1},со {0} по {1}',
  sv: '{0} till {1},från {0} till {1},mellan {0} och {1}',
  th: '{0} ถึง {1},ตั้งแต่ {0} ถึง {1}',
  tr: '{0} ile {1} arası,{0} ile {1} arasında,{0} ila {1}',
  uk: '{0} до {1},{0} по {1},від {0} до {1},з {0} по {1},з {0} до {1}',
  ur: '{0} سے {1},{0} سے {1} تک,{0} تا {1}',
  vi: '{0} đến {1},từ {0} đến {1}',
  zh: '{0}至{1},{0}到{1},从{0}到{1},從{0}到{1},自{0}至{1}',
};

/** The patterns that give an interval in words. */
export function intervalWords(locale: string): string[] {
  return wordsIn(INTERVALS, locale) ?? [];
}
