import { LIMITS } from './limits.ts';

/** Controls, halves of characters, and the marks that would turn the words about a name back to front. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;
/** More accents than any script puts on one letter. */
const PILED_MARKS = /(\p{M}{4})\p{M}+/gu;
const VISIBLE = /[^\s\p{M}\p{Default_Ignorable_Code_Point}]/u;

/** What a player typed, as one line. It is empty if nothing in it could be seen. */
export function tidyText(typed: string): string {
  const line = typed.replace(/\s/g, ' ').replace(UNPRINTABLE, '').replace(PILED_MARKS, '$1').replace(/ +/g, ' ');
  return VISIBLE.test(line) ? line.trim() : '';
}

export const lengthOf = (text: string): number => Array.from(text).length;

export function checkName(typed: string): 'no-name' | 'long-name' | undefined {
  const length = lengthOf(tidyText(typed));
  return length === 0 ? 'no-name' : length > LIMITS.name ? 'long-name' : undefined;
}
