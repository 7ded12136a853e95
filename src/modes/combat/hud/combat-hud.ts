import { ViewController } from '../../../framework/ui/view-controller.ts';
import { activeUnit, standing, unitAt, unitNamed, type Battle } from '../../../rules/combat/battle.ts';
import { isShrouded } from '../../../rules/combat/light.ts';
import { omenCells } from '../../../rules/combat/resolve-skill.ts';
import { hasTrait } from '../../../rules/combat/statuses.ts';
import { defined } from '../../../rules/content/content.ts';
import { same } from '../../../rules/vector.ts';
import type { HudButton } from '../../../screens/parts/button.ts';
import type { Say } from '../../../services/catalogue.ts';
import { Prompts } from '../../../services/input/prompts.ts';
import { pauseButton } from '../../pause/pause-button.ts';
import type { BattleShow } from '../battle-show.ts';
import type { BattleTools } from '../battle-tools.ts';
import type { Deliberation } from '../player/deliberation.ts';
import type { PlayerController } from '../player/player-controller.ts';
import { actionBar, describeSkill } from './action-bar.ts';
import { combatHudView, type CombatHudModel, type TimelineTurn } from './combat-hud-view.ts';
import { describeCursor } from './describe-cursor.ts';
import { forecastOf, perilsOf } from './forecast-panel.ts';
import { goalOf, outlookOf } from './goal-lines.ts';
import { cardOf, faceOf, factsOf } from './inspection.ts';
import { toolBar } from './tool-bar.ts';
import { turnOrder } from './turn-order.ts';

/** A forecast with more rows than these needs the room of the tile's card, and then of the target's too. */
const ROOM = { tile: 2, target: 4 };

/** Shows the battle as far as the stage has played it, and what the player is weighing up. */
export class CombatHud extends ViewController<CombatHudModel> {
  protected readonly view = combatHudView;
  /** The button under the mouse. It is forgotten once the player weighs something else, as by a key. */
  private hovered: { label: string; during: Deliberation | undefined } | undefined;
  private readonly say: Say;

  constructor(
    private readonly player: PlayerController,
    private readonly tools: BattleTools,
    private readonly show: Pick<BattleShow, 'banner' | 'log'>,
  ) {
    super();
    this.say = player.play.services.catalogue.say;
  }

  protected model(): CombatHudModel {
    const { say, player } = this;
    const { deliberation, battle } = player;
    const { services } = player.play;
    const { shown } = player.stage;
    const subject = deliberation?.subject ?? (shown.placing ? undefined : shown.turn.unit);
    const pointed = deliberation && unitAt(shown, deliberation.cursor);
    const target = pointed?.id === subject ? undefined : pointed;
    const forecast = deliberation?.intent && forecastOf(services.catalogue, battle, deliberation.intent);
    const rows = forecast?.rows.length ?? 0;
    const [actions, tools] = [this.hoverable(actionBar(player)), this.hoverable(toolBar(services, this.tools))];
    const hovered = this.hovered?.during === deliberation ? this.hovered?.label : undefined;
    const about = [...actions, ...tools].find(({ label }) => label === hovered)?.about;
    const perils = deliberation?.perils && perilsOf(say, battle, deliberation.perils);
    const told = deliberation
      ? [...describeCursor(services.catalogue, shown, deliberation, forecast), ...(perils ?? [])]
      : [];
    return {
      title: say('battle.title'),
      cursor: { label: say('battle.cursor'), text: told.join('. ') },
      banner: this.show.banner,
      timeline: { label: say('battle.timeline'), turns: this.turnsOf(shown, target?.id) },
      active:
        subject === undefined ? undefined : cardOf(services, shown, unitNamed(shown, subject), say('battle.active')),
      goal: { label: say('explore.goal'), text: goalOf(say, shown), outlook: outlookOf(say, shown) },
      target: target && rows <= ROOM.target ? cardOf(services, shown, target, say('battle.target')) : undefined,
      tile:
        deliberation && rows <= ROOM.tile + (target ? 0 : ROOM.target)
          ? { label: say('battle.tile'), lines: factsOf(say, shown, deliberation.cursor) }
          : undefined,
      forecast,
      peril: perils && { label: say('peril.title'), lines: perils },
      hint: about ?? (deliberation && this.hintOf(deliberation)),
      event: about === undefined && !deliberation ? this.show.log : undefined,
      actions: { label: say('battle.actions'), buttons: actions },
      tools: { label: say('battle.tools'), buttons: tools },
      pause: pauseButton(services),
    };
  }

  private hoverable(buttons: HudButton[]): HudButton[] {
    return buttons.map((it) => ({
      ...it,
      hover: (isOver) => (this.hovered = isOver ? { label: it.label, during: this.player.deliberation } : undefined),
    }));
  }

  private turnsOf(shown: Battle, target: string | undefined): TimelineTurn[] {
    const { player, say } = this;
    const intent = player.deliberation?.intent;
    const slots = turnOrder(shown, intent?.refusal ? undefined : intent);
    return slots.map(({ unit, opensRound, change }, index) => {
      const isNext = slots.findIndex((it, at) => it.unit.id === unit.id && (at > 0 || !unit.omen)) === index;
      const state = !isNext ? undefined : hasTrait(shown, unit, 'stunned') ? 'lost' : unit.omen && 'omen';
      const fate = change === 'lost' ? change : (state ?? change);
      const cell = shown.units.find(({ id }) => id === unit.id)?.cell ?? unit.cell;
      return {
        ...faceOf(player.play.services, unit),
        looks: [unit.side, fate, opensRound && 'opens-round', unit.id === target && 'marked'].filter(
          (it) => typeof it === 'string',
        ),
        letter: unit.letter,
        remark: fate && say(`turn.${fate}`),
        look: () => player.pointer?.look(cell),
        press: () => player.pointer?.press(cell),
      };
    });
  }

  /** The situation teaches: the most pressing thing that is true of it now. */
  private hintOf({ skill, subject, cursor, intent }: Deliberation): string {
    const { say } = this;
    const { battle } = this.player;
    const { services } = this.player.play;
    const { turn, skills, placing } = battle;
    if (placing) return say(subject === undefined ? 'battle.hint.placing' : 'battle.hint.holding');
    if (this.player.tapped && intent && !intent.refusal) return say('battle.hint.again');
    if (skill !== undefined)
      return `${describeSkill(services.catalogue, defined(skills, skill))} ${new Prompts(services).howToCancel()}`;
    const [hero, pointed] = [activeUnit(battle), unitAt(battle, cursor)];
    const isDoomed = standing(battle).some(
      (it) => it.side !== hero.side && omenCells(battle, it).some((cell) => same(cell, hero.cell)),
    );
    if (pointed && isShrouded(battle, pointed)) return say('condition.shrouded.about');
    if (isDoomed && !turn.moved) return say('battle.hint.omen');
    if (hero.doused && !turn.acted) return say('condition.doused.about');
    return say(`battle.hint.${turn.acted ? 'acted' : turn.moved ? 'moved' : 'start'}`);
  }
}
