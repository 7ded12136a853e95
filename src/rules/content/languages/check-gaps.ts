import type { Complaint } from '../describe-issue.ts';
import { gapsIn, INTERFACE_TEXT, type TextKey } from '../interface-text.ts';
import type { JsonPath } from '../json.ts';
import { PLURAL_FORMS, type Strings } from './strings-schema.ts';

/** A gap that the original lacks would be shown as it is written, braces and all. */
export function* checkGaps({ text = {}, ...wordings }: Strings): Generator<Complaint> {
  for (const [key, wording] of Object.entries(wordings)) {
    const original = INTERFACE_TEXT[key as TextKey];
    if (typeof wording === 'string') yield* strangersIn(wording, original, [key]);
    else {
      yield* strangersIn(`{${wording.by}}`, original, [key, 'by']);
      for (const form of PLURAL_FORMS) yield* strangersIn(wording[form] ?? '', original, [key, form]);
    }
  }
  for (const [original, words] of Object.entries(text)) yield* strangersIn(words, original, ['text', original]);
}

function strangersIn(words: string, original: string, path: JsonPath): Complaint[] {
  const known = gapsIn(original);
  const cure = known.length > 0 ? `It has ${known.map((gap) => `{${gap}}`).join(', ')}.` : 'It has none.';
  return gapsIn(words)
    .filter((gap) => !known.includes(gap))
    .map((gap) => ({ path, message: `The original has no gap {${gap}}.`, cure }));
}
