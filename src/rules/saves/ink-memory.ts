import { z } from 'zod';

const table = z.record(z.string(), z.unknown());

/** The outline of `GameState.story`. Ink is the judge of the rest. */
const outline = z.looseObject({
  flows: table,
  evalStack: z.array(z.unknown()),
  variablesState: table,
  visitCounts: table,
  turnIndices: table,
  inkSaveVersion: z.number(),
});

export type InkMemory = z.output<typeof outline>;

export const readMemory = (story: string): InkMemory => JSON.parse(story) as InkMemory;

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const isInkMemory = (story: string): boolean => isJson(story) && outline.safeParse(JSON.parse(story)).success;

/** Those that the story would go on in, the outermost first. After its last line there are none. */
export function knotsUnderWay(story: string): string[] {
  const paths = JSON.stringify(readMemory(story).flows).matchAll(/"(?:cPath|targetPath)":"([^."]+)/g);
  return [...new Set([...paths].flatMap(([, knot]) => knot ?? []))];
}
