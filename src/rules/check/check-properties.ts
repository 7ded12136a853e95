import type { z } from 'zod';
import type { Properties } from '../../tiled/model.ts';
import type { Problem } from '../../tiled/problem.ts';
import { checkReference, type Catalogue } from '../content/check-reference.ts';
import { readProperties } from '../content/read-properties.ts';
import { referencesIn } from '../content/reference.ts';
import { slipFor } from '../content/suggest.ts';
import { saysCollides } from '../world/conventions.ts';

export type Remark = Pick<Problem, 'message' | 'cure'>;

/** What is wrong with some properties, from the surest fault to the least sure. */
export interface PropertyFaults {
  /** Known properties that are missing, of the wrong type, or refer to nothing. */
  wrong: Remark[];
  /** Unknown properties that are spelled almost as known ones. */
  slips: Remark[];
  /** The names of the rest, which may be the author's own. */
  unrelated: string[];
}

export function checkProperties(schema: z.ZodObject, properties: Properties, catalogue: Catalogue): PropertyFaults {
  // Collision is also known by other names, and as text.
  const entries = Object.entries(properties).filter(
    ([name]) => ![true, false].some((it) => saysCollides({ [name]: it })),
  );
  const { value, complaints, strangers } = readProperties(schema, Object.fromEntries(entries));
  const broken = [...referencesIn(schema, value ?? properties)].flatMap((it) => checkReference(catalogue, it) ?? []);
  const faults: PropertyFaults = { wrong: [...complaints, ...broken], slips: [], unrelated: [] };
  for (const name of strangers) {
    const meant = slipFor(name, Object.keys(schema.shape));
    if (meant === undefined) faults.unrelated.push(name);
    else faults.slips.push({ message: `The property "${name}" means nothing here.`, cure: `Did you mean "${meant}"?` });
  }
  return faults;
}
