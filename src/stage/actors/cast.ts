import type { Placed } from '../../rules/entities/entity.ts';
import type { Absences } from '../map/absences.ts';
import type { Rig } from '../rig.ts';
import { Actor } from './actor.ts';
import type { Sheets } from './sheets.ts';

/** Long enough ago that a chest which was left open is not seen to open again. */
const LONG_AGO_MS = -10_000;

/** The actors on stage, by the id of the entity or unit that each stands for. */
export class Cast {
  readonly actors = new Map<string, Actor>();

  constructor(
    private readonly sheets: Sheets,
    private readonly rig: Rig,
    private readonly absences: Absences,
  ) {}

  /** Shows exactly these entities, as they are. */
  mirror(entities: readonly Placed[]): void {
    this.absences.callRoll(entities);
    const ids = new Set(entities.map(({ id }) => id));
    for (const id of this.actors.keys()) if (!ids.has(id)) this.actors.delete(id);
    for (const entity of entities) {
      const known = this.actors.get(entity.id);
      const actor = known ?? this.enlist(entity);
      if (!actor) continue;
      const { position, facing, walking = false, on } = entity;
      actor.position = position;
      actor.facing = facing;
      actor.walking = walking;
      actor.pose = undefined;
      actor.onSinceMs = on ? (actor.onSinceMs ?? (known ? this.rig.timeMs : LONG_AGO_MS)) : undefined;
    }
  }

  /** A new actor, in place of any with that id. There is none for what has no picture. */
  enlist({
    id,
    figure,
    object,
    lamp,
    brazier,
    lever,
  }: Pick<Placed, 'id' | 'figure' | 'object' | 'lamp' | 'brazier' | 'lever'>): Actor | undefined {
    const sheet = this.sheets.find('figure', figure) ?? this.sheets.find('object', object);
    if (!sheet) return undefined;
    const burns = lamp ?? brazier ?? lever?.radius;
    const actor = new Actor(sheet, figure ? 'figure' : burns ? 'lamp' : 'chest', this.actors.size * 173);
    this.actors.set(id, actor);
    return actor;
  }
}
