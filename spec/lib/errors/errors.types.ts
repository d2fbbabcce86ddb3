import type { ParseError, ParseErrorCode } from 'imbue-js';
import { errorMessage } from 'imbue-js/errors';
import type { ErrorReason } from 'imbue-js/errors';
import type { TableError } from 'imbue-js/table';

declare const code: ParseErrorCode;
declare const parseError: ParseError;
declare const tableError: TableError;

// Every code has a sentence, for the errors that give no finer reason.
code satisfies ErrorReason;
`table-${tableError.code}` as const satisfies ErrorReason;

errorMessage(parseError);
errorMessage(parseError.toJSON());
errorMessage(tableError);
// @ts-expect-error Another error has no code.
errorMessage(new Error('x'));
// @ts-expect-error A misspelt reason.
'below-minimum' satisfies ErrorReason;
