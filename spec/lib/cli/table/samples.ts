import { printed } from '../support.js';

export const STATEMENT = `Konto 17

Tag;Text;Betrag;Anteil;Nr
24.12.2031;"Müller; ""Co""";-1.234,50 €;12,50 %;2031
09.03.2031;a,b;12.345.678.901.234.567.890,10 €;5 %;17
10.03.2031;;--;0,5 %;18
`;
export const CLEAN = printed(
  'Tag,Text,Betrag,Anteil,Nr',
  '2031-12-24,"Müller; ""Co""",-1234.50,0.1250,2031',
  '2031-03-09,"a,b",12345678901234567890.10,0.05,17',
  '2031-03-10,,,0.005,18',
);
export const AMBIGUOUS = 'Tag;Menge\n01/02/2031;1.234\n03/04/2031;2.345\n';
export const MIXED = 'Item,Price\na,€1.50\nb,-2.25 SEK\nc,3.00\n';
export const rowsOf = (count: number, row: string) => `${row}\n`.repeat(count);
export const FAULTY = `Name;Sum\n${rowsOf(20, 'a;1,5')}b;=oops\nc;2,5;x\n${rowsOf(20, 'd;3,5')}`;
