import { printParseErrorCode, visit } from 'jsonc-parser';
import { TOO_DEEP } from '../limits.ts';
import { ContentError } from '../problem.ts';
import { isRaw } from './fields.ts';
import { LiftedText } from './lifted-text.ts';

/** Each `data` array of plain numbers comes back as CSV text, in a field named `csv`. */
export function parseJsonDocument(text: string, file: string): unknown {
  const lifted = liftNumberArrays(text);
  let value: unknown;
  try {
    value = JSON.parse(lifted.skeleton());
  } catch {
    throw syntaxError(lifted, file);
  }
  redeemTickets(value, lifted);
  return value;
}

function liftNumberArrays(text: string): LiftedText {
  const lifted = new LiftedText(text);
  const opening = /"data"\s*:\s*\[(?=\s*\d+\s*,)/g;
  while (opening.test(text)) {
    const start = opening.lastIndex;
    const end = text.indexOf(']', start);
    if (end < 0) {
      // The file is cut short, and the search for its fault need not wade through the numbers.
      lifted.lift(start, text.length, text.slice(start), '"');
      break;
    }
    const numbers = text.slice(start, end);
    if (!numbers.includes('"') && !numbers.includes('[')) lifted.lift(start - 1, end + 1, numbers, '"');
    opening.lastIndex = end;
  }
  return lifted;
}

/** Walks with a list of its own, since a file may be nested more deeply than the stack allows. */
function redeemTickets(root: unknown, lifted: LiftedText): void {
  const pending = [root];
  while (pending.length > 0) {
    const record = pending.pop();
    if (!isRaw(record)) continue;
    if (typeof record.data === 'string') record.csv = lifted.redeem(record.data);
    for (const list of [record.layers, record.chunks]) {
      if (Array.isArray(list)) for (const item of list) pending.push(item);
    }
  }
}

/** Engines word their own errors differently, and not all say where. */
function syntaxError(lifted: LiftedText, file: string): ContentError {
  const skeleton = lifted.skeleton();
  const onError: Parameters<typeof visit>[1]['onError'] = (code, offset, length) => {
    const lastComma = /[\]}]/.test(skeleton.charAt(offset)) && skeleton.slice(0, offset).trimEnd().endsWith(',');
    const fault = lastComma ? 'a comma follows the last item' : printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    const cutShort = offset + length >= skeleton.length && fault !== 'End Of File Expected' && !skeleton.endsWith('}');
    throw lifted.error(
      file,
      offset,
      cutShort || offset >= skeleton.length
        ? 'The file is truncated: its JSON ends too soon.'
        : `The JSON is not valid: ${fault.toLowerCase()}.`,
    );
  };
  try {
    visit(skeleton, { onError }, { disallowComments: true });
    return ContentError.of({ file, message: 'The JSON is not valid.' });
  } catch (error) {
    return error instanceof ContentError ? error : ContentError.of({ file, message: TOO_DEEP });
  }
}
