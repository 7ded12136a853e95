import { ViewController } from '../../framework/ui/view-controller.ts';
import { cooldownOf } from '../../rules/combat/battle-commands.ts';
import { activeUnit, unitAt, type Unit } from '../../rules/combat/battle.ts';
import { tileAt } from '../../rules/combat/field.ts';
import { readySkills } from '../../rules/combat/plans.ts';
import { isShrouded } from '../../rules/combat/sight.ts';
import { timeline } from '../../rules/combat/timeline.ts';
import { defined } from '../../rules/content/content.ts';
import type { HudButton } from '../../screens/parts/button.ts';
import { pictureOf } from '../../screens/pictures.ts';
import type { Say } from '../../services/catalogue.ts';
import { pauseButton } from '../pause/pause-button.ts';
import { combatHudView, type Card, type CombatHudModel } from './combat-hud-view.ts';
import type { Deliberation } from './deliberation.ts';
import { describeEvent } from './describe-event.ts';
import type { PlayerController } from './player-controller.ts';

const TURNS_SHOWN = 8;

/** Shows the battle as far as the stage has played it, and what the player is weighing up. */
export class CombatHud extends ViewController<CombatHudModel> {
  protected readonly view = combatHudView;
  banner: string | undefined;
  log: string | undefined;
  private readonly say: Say;

  constructor(private readonly player: PlayerController) {
    super();
    this.say = player.play.services.catalogue.say;
  }

  protected model(): CombatHudModel {
    const { say, player } = this;
    const { deliberation } = player;
    const { shown } = player.stage;
    const active = activeUnit(shown);
    const target = deliberation && unitAt(shown, deliberation.cursor);
    return {
      banner: this.banner,
      timeline: {
        label: say('battle.timeline'),
        turns: timeline(shown, TURNS_SHOWN).map((unit) => ({
          ...this.faceOf(unit),
          marked: unit === target && unit !== active,
          letter: unit.side === 'foes' ? / ([A-Z])$/.exec(unit.name)?.[1] : undefined,
          look: () => player.pointer?.look(unit.cell),
          press: () => player.pointer?.press(unit.cell),
        })),
      },
      active: this.cardOf(active, say('battle.active')),
      target: target && target !== active ? this.cardOf(target, say('battle.target')) : undefined,
      forecast: deliberation && this.forecastOf(deliberation),
      hint: deliberation && this.hintOf(deliberation),
      log: this.log,
      actions: { label: say('battle.actions'), buttons: deliberation ? this.actionsOf(deliberation) : [] },
      pause: pauseButton(player.play.services),
    };
  }

  private faceOf({ name, figure, side }: Unit) {
    return { name, side, portrait: pictureOf(this.player.play.services.library, 'portrait', figure) };
  }

  private cardOf(unit: Unit, label: string): Card {
    const { say } = this;
    const { health: now, stats, role } = unit;
    return {
      ...this.faceOf(unit),
      label,
      health: {
        label: say('stat.health'),
        text: say('battle.health', { health: now, most: stats.health }),
        now,
        most: stats.health,
      },
      stats: (['attack', 'defence', 'move'] as const).map((kind) => ({
        kind,
        label: say(`stat.${kind}`),
        value: stats[kind],
      })),
      note: isShrouded(this.player.stage.shown, unit) ? say('battle.shrouded') : role,
    };
  }

  private forecastOf({ intent, cursor }: Deliberation): CombatHudModel['forecast'] {
    const { say } = this;
    const { battle } = this.player;
    if (!intent || (intent.skill === undefined && intent.refusal)) return undefined;
    const panel = { label: say('battle.forecast'), refused: intent.refusal !== undefined };
    if (intent.skill === undefined) {
      const cost = tileAt(battle.field, cursor)?.cost ?? 1;
      const heading = say('battle.walk', { cost: intent.walk?.cost ?? 0, move: activeUnit(battle).stats.move });
      return { ...panel, heading, lines: cost > 1 ? [say('battle.rough', { cost })] : [] };
    }
    const skill = defined(battle.skills, intent.skill).name;
    const events = intent.messages.filter(({ type }) => type !== 'skill-used');
    return {
      ...panel,
      heading: say(intent.walk?.from ? 'battle.plan.walking' : 'battle.plan', { skill }),
      lines: intent.refusal
        ? [say(`refusal.${intent.refusal}`)]
        : events.flatMap((it) => describeEvent(say, battle, it) ?? []),
    };
  }

  private hintOf({ skill }: Deliberation): string {
    const { say } = this;
    const { turn, skills } = this.player.battle;
    if (skill === undefined) return say(`battle.hint.${turn.acted ? 'acted' : turn.moved ? 'moved' : 'start'}`);
    const {
      description,
      range: [least, most],
    } = defined(skills, skill);
    return `${description} ${say(least === most ? 'battle.range.one' : 'battle.range', { least, most })} ${say('battle.hint.cancel')}`;
  }

  private actionsOf({ skill: aimed }: Deliberation): HudButton[] {
    const { say, player } = this;
    const { battle } = player;
    const unit = activeUnit(battle);
    const skills = unit.skills.map((id, index): HudButton => {
      const { name, icon } = defined(battle.skills, id);
      const turns = cooldownOf(unit, id);
      return {
        label: name,
        icon: { url: pictureOf(player.play.services.library, 'icon', icon) },
        key: String(index + 1),
        note: turns > 0 ? say('battle.cooldown', { turns }) : undefined,
        disabled: !readySkills(battle).includes(id),
        pressed: id === aimed,
        press: () => player.choose(id),
      };
    });
    return [
      ...skills,
      {
        label: say('battle.undo'),
        icon: { kind: 'undo' },
        key: say('key.cancel'),
        disabled: !battle.turn.before,
        press: () => player.order([{ type: 'undo-move' }]),
      },
      {
        label: say('battle.end-turn'),
        icon: { kind: 'wait' },
        key: say('controls.end-turn.keys'),
        press: () => player.order([{ type: 'end-turn' }]),
      },
    ];
  }
}
