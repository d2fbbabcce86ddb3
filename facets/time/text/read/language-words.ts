// What people write in a language beyond what CLDR has for it. The words are model-written.

/** The words of one language. */
export interface LanguageWords {
  /** The names in its other regions and older ones, by the month's number and parted by `|`. */
  readonly months?: Readonly<Record<number, string>>;
  /** What may follow a day's number to make it an ordinal, the longest first and parted by `|`. */
  readonly ordinal?: (day: number) => string;
  /** Dates, in `strftime`'s notation. */
  readonly dates?: readonly string[];
  /** Times, in `strftime`'s notation. */
  readonly times?: readonly string[];
  // The rest is for running text. In each string, `|` parts the alternatives.
  /** Hours that are a time only beside a part of the day. Alone they may be a duration, or either half of the day. */
  readonly clocks?: readonly string[];
  /** What may stand before a date, and before a time. CLDR gives the word that joins the two. */
  readonly beforeDate?: string;
  readonly beforeTime?: string;
  /** What follows an hour to add thirty minutes. */
  readonly halfPast?: string;
  /** More names for the part of the day that an hour is in. */
  readonly periods?: Readonly<Record<number, string>>;
  /** Whether its word for the hours after midnight means the early morning, and not the night. */
  readonly hasEarlyMorning?: boolean;
  readonly noon?: string;
  readonly midnight?: string;
}

function englishOrdinal(day: number): string {
  const suffix = day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th');
  return `${suffix} of|${suffix}`;
}

const MASCULINE = '.º|º|°';

// prettier-ignore
const WORDS: Readonly<Record<string, LanguageWords>> = {
  ar: {
    months: {
      1: 'يناير|جانفي|كانون الثاني', 2: 'فبراير|فيفري|شباط', 3: 'مارس|آذار|اذار', 4: 'أبريل|إبريل|ابريل|أفريل|نيسان',
      5: 'مايو|ماي|أيار|ايار', 6: 'يونيو|يونيه|جوان|حزيران', 7: 'يوليو|يوليه|يوليوز|جويلية|تموز',
      8: 'أغسطس|اغسطس|أوت|آب|غشت|أغشت', 9: 'سبتمبر|أيلول|ايلول|شتنبر|شتمبر',
      10: 'أكتوبر|اكتوبر|تشرين الأول|تشرين الاول', 11: 'نوفمبر|تشرين الثاني|نونبر',
      12: 'ديسمبر|كانون الأول|كانون الاول|دجنبر|دجمبر',
    },
  },
  bg: { beforeDate: 'на', dates: ['%d.%m.%Y год.', '%d %B %Y год.'], ordinal: () => '-ви|-ри|-ти|-ми' },
  bn: { months: { 9: 'সেপ|সেপ্ট|সেপ্টেঃ', 10: 'অক্টো|অক্টোঃ', 11: 'নভে|নভেঃ', 12: 'ডিসে|ডিসেঃ' } },
  ca: { beforeDate: 'el|del', beforeTime: 'a la', dates: ['%d %B de %Y'], ordinal: () => 'r|n|t|è', times: ['%H:%M h', '%H.%M h', '%H h'] },
  cs: { beforeDate: 'dne', beforeTime: 've', times: ['%H:%M hod.', '%H.%M hod.'] },
  da: {
    dates: ['den %d. %B %Y', 'd. %d. %B %Y', '%d/%m %Y', '%d/%m-%Y'],
    times: ['kl. %H.%M', 'kl. %H:%M', 'kl. %H'],
  },
  de: {
    dates: ['%A, den %d. %B %Y'],
    beforeDate: 'am|vom|den', midnight: 'Mitternacht',
    periods: { 7: 'früh|am Morgen', 11: 'am Vormittag', 15: 'am Nachmittag', 20: 'am Abend' },
    months: { 1: 'Januar|Jänner', 2: 'Feber', 3: 'Mrz|Maerz' },
    times: ['%H:%M Uhr', '%H.%M Uhr', '%H:%M:%S Uhr', '%H Uhr %M', '%H:%M h'],
  },
  el: { ordinal: () => 'ης|η' },
  en: {
    dates: ['the %d %B %Y', '%A, the %d %B %Y', '%B the %d, %Y'], ordinal: englishOrdinal,
    times: ['%I.%M %p', '%H:%M hrs'], clocks: ["%H o'clock"],
    beforeDate: 'on', noon: 'midday', midnight: 'midnight',
  },
  es: {
    dates: ['%d de %B del %Y', '%d de %B, %Y'],
    months: { 9: 'septiembre|setiembre' },
    ordinal: (day) => (day === 1 ? `${MASCULINE}|ero|ro|o` : MASCULINE),
    times: ['%H:%M horas', '%H:%M hrs.', '%H:%M hs.', '%H:%M h', '%H.%M hs.', '%H.%M h', '%H h'],
    clocks: ['%H horas'], beforeDate: 'el|del|el día|del día', beforeTime: 'a las|a la|al|a', halfPast: 'y media',
    periods: { 9: 'por la mañana', 16: 'por la tarde', 22: 'por la noche' }, noon: 'mediodía', midnight: 'medianoche',
    hasEarlyMorning: true,
  },
  fa: {
    months: {
      1: 'ژانویه|ژانویهٔ|جنوری|جنو', 2: 'فوریه|فوریهٔ|فبروری', 3: 'مارس|مارچ', 4: 'آوریل|اپریل', 5: 'مه|مهٔ|می',
      6: 'ژوئن|جون', 7: 'ژوئیه|ژوئیهٔ|جولای|جول', 8: 'اوت|اگست', 9: 'سپتامبر|سپتمبر', 10: 'اکتبر|اکتوبر',
      11: 'نوامبر|نومبر', 12: 'دسامبر|دسمبر|دسم',
    },
  },
  fi: { times: ['klo %H.%M', 'klo %H:%M', 'klo %H'] },
  fr: {
    dates: ['le %d %B %Y', 'le %d/%m/%Y'],
    ordinal: (day) => (day === 1 ? 'er|ᵉʳ' : ''),
    times: ['%Hh%Mmin', '%H h', '%H heures %M', '%H heures'],
    clocks: ['%H heure'], beforeDate: 'le|du', halfPast: 'et demie', midnight: 'minuit',
  },
  ga: { ordinal: () => 'ú' },
  gl: { ordinal: () => MASCULINE },
  hi: { clocks: ['%H बजे', '%H:%M बजे'], months: { 2: 'फरवरी', 9: 'सितम्बर', 10: 'अक्टूबर|अक्तूबर', 11: 'नवम्बर', 12: 'दिसम्बर' } },
  hr: { dates: ['%d. %B %Y. godine'] },
  id: { beforeDate: 'pada|tanggal|pada tanggal', beforeTime: 'jam', times: ['pukul %H.%M'], months: { 2: 'Pebruari', 8: 'Agt|Ags', 11: 'Nopember' } },
  it: {
    ordinal: () => MASCULINE, times: ['ore %H:%M', 'ore %H.%M', 'ore %H'],
    beforeDate: "il|del|l'|dell'", beforeTime: 'alle|a', halfPast: 'e mezza|e mezzo', midnight: 'mezzanotte',
    periods: { 9: 'del mattino|della mattina', 15: 'del pomeriggio|di pomeriggio', 20: 'della sera' },
  },
  ja: {
    dates: ['%Y年%m月%d日(%a)', '%Y/%m/%d(%a)'], times: ['%H時%M分', '%H時%M分%S秒', '%p%-I時%M分'],
    beforeTime: 'の', halfPast: '半', periods: { 2: '深夜' },
  },
  ko: {
    dates: ['%Y년 %m월 %d일 (%a)', '%Y.%m.%d(%a)', '%Y.%m.%d.(%a)'],
    times: ['%H시 %M분', '%H시 %M분 %S초', '%p %-I시 %M분'], halfPast: '반', midnight: '자정',
  },
  nb: { dates: ['%d/%m %Y', '%d/%m-%Y'], times: ['kl %H:%M', 'kl. %H:%M', 'kl. %H.%M', 'kl. %H'] },
  nl: {
    ordinal: () => 'ste|de|e',
    times: ['%H:%M uur', '%H.%M uur', '%H uur', '%H.%Mu', '%Hu%M', '%Hu'], beforeDate: 'op', midnight: 'middernacht',
  },
  pl: {
    dates: ['%d %B %Y r.', '%d %B %Y roku', '%d.%m.%Y r.', '%d %Em %Y'],
    ordinal: () => '-go',
    times: ['godz. %H:%M', 'godz. %H.%M'], beforeDate: 'dnia|w dniu', beforeTime: 'o|o godzinie',
  },
  pt: {
    ordinal: () => `${MASCULINE}|o`, times: ['%H:%M hs', '%H:%M h', '%Hh%Mmin', '%H h'], clocks: ['%H horas', '%H hora'],
    beforeDate: 'em|de|no dia|do dia|dia', beforeTime: 'à|ao', halfPast: 'e meia', midnight: 'meia-noite',
    hasEarlyMorning: true,
  },
  ro: { beforeDate: 'pe|din', beforeTime: 'ora|la ora' },
  ru: {
    dates: ['%d.%m.%Y г.', '%d %B %Y года'], ordinal: () => '-го|-ое|-е',
    clocks: ['%H час', '%H часа', '%H часов', '%H ч.'], beforeDate: 'от', midnight: 'полночь',
  },
  sv: {
    dates: ['den %d %B %Y', '%d/%m %Y', '%d/%m-%Y'],
    ordinal: () => ':a|:e',
    times: ['kl %H:%M', 'kl. %H:%M', 'kl. %H.%M', 'kl. %H'],
  },
  th: { beforeDate: 'เมื่อ', dates: ['วันที่ %d %B %Y'], times: ['%H:%M น.', '%H.%M น.'] },
  tr: { beforeTime: 'saat' },
  uk: { dates: ['%d.%m.%Y р.', '%d %B %Y року'], ordinal: () => '-го|-е', beforeDate: 'від', beforeTime: 'об' },
  vi: {
    dates: ['ngày %d %B năm %Y', 'ngày %d/%m/%Y', '%d %B năm %Y'], times: ['%H giờ %M', '%H giờ %M phút'],
    clocks: ['%Hh'], beforeDate: 'ngày|vào', beforeTime: 'lúc|vào lúc', halfPast: 'rưỡi',
  },
  yo: {
    months: {
      1: 'Oṣù Ṣẹ́rẹ́|Oshù Shɛ́rɛ́', 2: 'Oṣù Èrèlè|Oshù Èrèlè', 3: 'Oṣù Ẹrẹ̀nà|Oshù Ɛrɛ̀nà', 4: 'Oṣù Ìgbé|Oshù Ìgbé',
      5: 'Oṣù Ẹ̀bibi|Oshù Ɛ̀bibi', 6: 'Oṣù Òkúdu|Oshù Òkúdu', 7: 'Oṣù Agẹmọ|Oshù Agɛmɔ', 8: 'Oṣù Ògún|Oshù Ògún',
      9: 'Oṣù Owewe|Oshù Owewe', 10: 'Oṣù Ọ̀wàrà|Oshù Ɔ̀wàrà', 11: 'Oṣù Bélú|Oshù Bélú', 12: 'Oṣù Ọ̀pẹ̀|Oshù Ɔ̀pɛ̀',
    },
  },
  zh: {
    dates: ['%Y年%m月%d号', '%Y年%m月%d號'], beforeDate: '中華', halfPast: '半', noon: '正午', midnight: '午夜',
    hasEarlyMorning: true,
    times: [
      '%H点', '%H点%M分', '%H点%M分%S秒', '%H时', '%H时%M分', '%H时%M分%S秒', '%p%I点%M分',
      '%H點', '%H點%M分', '%H點%M分%S秒', '%H時', '%H時%M分', '%H時%M分%S秒',
    ],
    clocks: ['%H点%M', '%H點%M', '%H点钟', '%H點鐘'], periods: { 6: '早上|早晨', 18: '傍晚', 21: '夜里|夜裡|晚间|晚間' },
  },
};

/** The words of a locale's language. */
export function wordsOf(tag: string | undefined): LanguageWords {
  const language =
    tag
      ?.split('-')[0]!
      .replace(/^n[on]$/, 'nb')
      .replace(/^yue$/, 'zh') ?? '';
  return Object.hasOwn(WORDS, language) ? WORDS[language]! : {};
}
