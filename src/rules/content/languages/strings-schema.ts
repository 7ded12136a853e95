import { z } from 'zod';
import { gapsIn, INTERFACE_TEXT, type TextKey } from '../interface-text.ts';

/** As a browser spells one: a language, and then perhaps a script and a region. */
export const languageTag = z
  .string()
  .regex(/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|\d{3}))?$/, 'expected a language tag such as de or pt-BR');

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

const form = z.string().optional();

const plural = z
  .strictObject({
    by: z.string().describe('The gap whose number chooses the form.'),
    zero: form,
    one: form,
    two: form,
    few: form,
    many: form,
    other: z.string(),
  })
  .meta({ id: 'plural' });

export type Wording = string | z.output<typeof plural>;

/** One language's file. `text` has the game's own words, by how they are written. */
export type Strings = Partial<Record<TextKey, Wording>> & { text?: Record<string, string> };

const wordingFor = (english: string) => (gapsIn(english).length > 0 ? z.union([z.string(), plural]) : z.string());

export const stringsSchema: z.ZodType<Strings> = z.strictObject({
  ...Object.fromEntries(Object.entries(INTERFACE_TEXT).map(([key, english]) => [key, wordingFor(english).optional()])),
  text: z.record(z.string(), z.string()).optional().describe("The game's own words, each under what it translates."),
});
