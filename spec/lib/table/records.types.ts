import { numberFormat } from 'imbue-js';
import type { Money } from 'imbue-js';
import { readRecords } from 'imbue-js/table';
import { z } from 'zod';

const fields = {
  day: { kind: 'date', from: ['Buchungstag', 'Date'] },
  amount: { kind: 'money', currency: 'EUR', debit: 'Soll', credit: 'Haben' },
  note: { kind: 'text', optional: true },
  count: { format: numberFormat() },
  state: { schema: z.enum(['open', 'paid']) },
} as const;

for await (const { record } of readRecords('', fields)) {
  // @ts-expect-error: a record may be null
  void record.day;
  if (!record) continue;
  record satisfies { day: string; amount: Money; note: string | null; count: number; state: 'open' | 'paid' };
  // @ts-expect-error: an optional field may be null
  record.note satisfies string;
  // @ts-expect-error: no such field
  void record.other;
}
for await (const { record } of readRecords('', { sum: { kind: 'money' } }))
  record?.sum satisfies Money | undefined;

// @ts-expect-error: no such kind
readRecords('', { day: { kind: 'day' } });
