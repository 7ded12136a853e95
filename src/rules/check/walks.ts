import type { Draft } from '../content/load-content.ts';
import type { Placed } from '../entities/entity.ts';
import { mentionsIn } from './mentions.ts';

/** Someone whom ink tells to walk, and where. A name that it works out is absent, and may be any. */
export interface Walk {
  who?: string;
  spot?: string;
}

const written = (argument: string) => /^\s*"([^"{]*)"\s*$/.exec(argument)?.[1];

export const walksIn = (ink: Draft['ink']): Walk[] =>
  mentionsIn(ink, /(?<!EXTERNAL\s+)\bwalk\(([^,]*),([^)]*)\)/g).map(({ name, second }) => ({
    who: written(name),
    spot: written(second),
  }));

export const answersTo =
  ({ talker, name }: Placed) =>
  (who: string): boolean =>
    talker?.person === who || name === who;

/** Whether something blocks the way only for a time: a gate, or someone who comes and goes, or is told to walk off. */
export const mayGiveWay = (entity: Placed, walks: readonly Walk[]): boolean =>
  entity.gate !== undefined ||
  (entity.solid !== undefined &&
    (entity.when !== undefined ||
      walks.some(({ who }) => (who === undefined ? entity.talker : answersTo(entity)(who)))));
