// Finds a code page from the text. The words that are not ASCII are decoded in each, and each language that uses
// it gives them a cost: the negative logarithm of their likelihood. A table has few words and no sentences, which
// is too little for detectors that count the letter triples of prose.
import { DEFAULT_CODE_PAGE } from './code-pages.js';
import { runtimeDecode } from './decoders.js';

/** Bytes of which the first is not ASCII, and the character before them. */
export interface Evidence {
  readonly before: string;
  readonly bytes: Uint8Array;
}

/** The cost of a letter in lower case, if the language uses it. */
type Language = (letter: string) => number | undefined;

/** For each code page, its languages' letters beyond ASCII, the most frequent first. */
const ALPHABETS: Readonly<Record<string, string>> = {
  // German, French, Spanish, Portuguese, Italian, Swedish, Danish, Dutch, Catalan, Estonian, Icelandic
  [DEFAULT_CODE_PAGE]:
    'üäößé éèàêçôîâûùëïœ óíáéñúºªü ãçéáíóêõúâàôºª àèùòéì äöåé øåæé ëéïèöü óàéíèòçúïü äõüöšž áðíóþæöúéý',
  // Czech, Slovak, Polish, Hungarian, Croatian, Romanian
  'windows-1250': 'íáěéřýčžšůúňťďó áíýčéžšúľťôňóďäĺŕ łęąóżśćńź áéöóőíüúű čšžćđ ăţşîâ',
  // Russian, Ukrainian, Serbian
  'windows-1251':
    'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё оаніивтреклсудмпязьбгчйхцжюшїєщфґ аиоенрстјвдукмлпзгбчшцћњжљхђфџ',
  'windows-1253': 'αοιετνσρκπμςλυηάίόέγδωήύχθφώβξζψϊΐϋΰ',
  'windows-1254': 'ıüşçğöİâî',
  'windows-1255': 'יוהלמארתבשנעםדקחכספןגטצזךףץ',
  'windows-1256': 'اليمونرتبةعدسفهكقأحجشطصىخإزضذثغئءآظؤپچگکژ',
  // Lithuanian, Latvian, Estonian
  'windows-1257': 'ėšųžįąūčę āēīšūņļžķčģ äõüöšž',
  'windows-874': 'านรอกเง่ม้ยัวดีทลิตสะบปคหแพขจไช์ืใุ็ำูโึถผซณธศญษภฟฐฝฉฮฤฏฎฒฑฆฬฌๆ๊๋ฯ',
  ibm866: 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
  'koi8-r': 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
  // Western Europe on a Mac.
  macintosh: 'üäößé éèàêçôîâûùëïœ óíáéñúü',
};
const UNUSUAL_PAGES = ['ibm866', 'koi8-r', 'macintosh', 'euc-jp'];
const LATIN_PAGES = /^windows-125[0247]|^mac/;

/** For each multi-byte page, the codes of its first and last common characters. */
const COMMON_CODES: Readonly<Record<string, readonly (readonly [first: number, last: number])[]>> = {
  // Kana, and the kanji of the first level
  shift_jis: [
    [0x815b, 0x815b],
    [0x824f, 0x8396],
    [0x889f, 0x9872],
  ],
  'euc-jp': [
    [0xa1bc, 0xa1bc],
    [0xa3b0, 0xa5f6],
    [0xb0a1, 0xcfd3],
  ],
  'euc-kr': [[0xb0a1, 0xc8fe]],
  gb18030: [[0xb0a1, 0xd7f9]],
  big5: [[0xa440, 0xc67e]],
};

/** Signs that tables have in any language. */
const USUAL_SIGNS = /[\u00a0€£¥¢°§©®µ²³±×·«»‘’“”„–—…•№₪،؟\u200e\u200f\u3000-\u303f\uff01-\uff5e￥￦]/;
const COST = {
  /** It counts, since a multi-byte page takes some for the second bytes of its characters. */
  ascii: 2.5,
  sign: 5,
  /** A Latin letter of another language, as in a name. */
  foreignLetter: 6,
  /** Anything else that is not expected. */
  rare: 9,
  rareOfTwoBytes: 12,
  /** Neighbours that no word has, such as `aÄ`. */
  oddPair: 6,
  /** A Latin letter beyond ASCII that follows another, but for `ää` and `ção`. */
  secondAccent: 2.5,
  halfWidthKana: 4.5,
  /** Without a hint, any page but the default. */
  otherPage: 3,
  /** One that Windows does not use. */
  unusualPage: 8,
  /** A hint is overruled only by so much, and by one more for each byte. */
  againstHint: 12,
  /** A page that costs no more than this above the best is a candidate. */
  doubt: 4,
};
const MAX_WORD_BYTES = 2048;

/** Zipf's law, flattened as the frequencies of letters are. */
function alphabet(letters: string): Language {
  const weights = Array.from(letters, (_, rank) => 1 / (rank + 4));
  const total = weights.reduce((sum, weight) => sum + weight);
  const costs = new Map(Array.from(letters, (letter, rank) => [letter, Math.log(total / weights[rank]!)]));
  return (letter) => costs.get(letter) ?? costs.get(letter.toLowerCase());
}

/** The common characters count as equally likely. */
function commonCharacters(encoding: string): Language {
  const bytes: number[] = [];
  for (const [first, last] of COMMON_CODES[encoding]!) {
    for (let code = first; code <= last; code++) {
      const [lead, trail] = [code >> 8, code & 0xff];
      // The second byte is ASCII only in these two. The line break ends a pair that is not valid.
      if (trail >= (/^(shift_jis|big5)$/.test(encoding) ? 0x40 : 0xa1)) bytes.push(lead, trail, 0x0a);
    }
  }
  const common = new Set(runtimeDecode(encoding)(Uint8Array.from(bytes)).match(/^\p{L}$/gmu));
  // A few of them make most of any text.
  const cost = Math.log(common.size / 4);
  return (letter) => (/[ｦ-ﾟ]/.test(letter) ? COST.halfWidthKana : common.has(letter) ? cost : undefined);
}

const languagesByPage: Record<string, Language[]> = {};

function languagesOf(page: string): Language[] {
  return (languagesByPage[page] ??= ALPHABETS[page]?.split(' ').map(alphabet) ?? [commonCharacters(page)]);
}

/** The distinct words that are not ASCII. A name that is repeated in each row is no further evidence. */
function wordsIn({ before, bytes }: Evidence): Uint8Array {
  const text = before + String.fromCharCode(...bytes);
  // No multi-byte character holds a byte below that of "@".
  const words = new Set(text.split(/[\0-?]+/).filter((word) => /[\x80-\xff]/.test(word)));
  return Uint8Array.from([...words].join(' ').slice(0, MAX_WORD_BYTES), (byte) => byte.charCodeAt(0));
}

function costOfPairs(text: string, encoding: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const oddCase = count(/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}/gu);
  const signInWord = count(/\p{L}[€°§©®²×«»“”„•№](?=\p{L})|[£¥³¹±¿¼¾](?=\p{Ll})|\p{L}{3}[³¹¿]/gu);
  // The last letter of a word has a form of its own in Greek and Hebrew.
  const earlyFinal = count(/[ςםןךףץ]\p{L}/gu);
  const odd = (oddCase + signInWord + earlyFinal) * COST.oddPair;
  if (LATIN_PAGES.test(encoding)) return odd + count(/(?!ç[ãõ])([À-ž])(?!\1)(?=[À-ž])/gi) * COST.secondAccent;
  // East Asian words have no spaces between them.
  if (encoding in COMMON_CODES) return count(/[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/g) * COST.oddPair;
  return odd + count(/[a-z](?=[^\0-\x7f])(?=\p{L})|[^\0-\x7f](?<=\p{L})(?=[a-z])/giu) * COST.oddPair;
}

function costIn(encoding: string, words: Uint8Array): number {
  const text = runtimeDecode(encoding)(Uint8Array.of(...words, 0x20));
  const characters = text.match(/[^\0-\x7f]/gu) ?? [];
  const isMultiByte = encoding in COMMON_CODES;
  const languages = languagesOf(encoding);
  const unexpected = (character: string): number => {
    if (USUAL_SIGNS.test(character)) return COST.sign;
    if (isMultiByte) return COST.rareOfTwoBytes;
    return /[À-ÖØ-öø-ž]/.test(character) ? COST.foreignLetter : COST.rare;
  };
  const costs = languages.map((costOf) =>
    characters.reduce((sum, each) => sum + (costOf(each) ?? unexpected(each)), 0),
  );
  const asciiCost = (text.length - characters.length) * COST.ascii;
  return Math.min(...costs) + asciiCost + costOfPairs(text, encoding);
}

function isKnown(encoding: string): boolean {
  try {
    return Boolean(new TextDecoder(encoding));
  } catch {
    return false;
  }
}

/** The likeliest code page, and then those that are nearly as likely and give another text. */
export function guessCodePages(evidence: Evidence, hinted: string | undefined): string[] {
  const words = wordsIn(evidence);
  const pages = [...Object.keys(ALPHABETS), ...Object.keys(COMMON_CODES)].filter(isKnown);
  if (hinted !== undefined && !pages.includes(hinted)) return [hinted];
  const againstHint = COST.againstHint + words.filter((byte) => byte >= 0x80).length;
  const priorOf = (page: string): number => {
    if (hinted !== undefined) return page === hinted ? 0 : againstHint;
    if (page === DEFAULT_CODE_PAGE) return 0;
    return UNUSUAL_PAGES.includes(page) ? COST.unusualPage : COST.otherPage;
  };
  const ranked = pages
    .map((page) => ({ page, cost: priorOf(page) + costIn(page, words) }))
    .sort((a, b) => a.cost - b.cost);
  const likely = ranked.filter(({ cost }) => cost <= ranked[0]!.cost + COST.doubt).map(({ page }) => page);
  const texts = likely.map((page) => runtimeDecode(page)(words));
  return likely.filter((_, i) => texts.indexOf(texts[i]!) === i);
}
