import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { activeUnit, unitNamed, type Battle } from '../../rules/combat/battle.ts';
import { subtract } from '../../rules/vector.ts';
import { describeBearing } from '../../screens/words/bearing.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';
import { describeEvent } from './hud/describe-event.ts';
import { goalOf } from './hud/goal-lines.ts';

/** Tells a screen reader how a battle stands, and all that happens in it. */
export class Commentator {
  constructor(
    private readonly services: Services,
    private readonly battle: Battle,
  ) {}

  /** As it begins or is taken up again. */
  open(title: string): void {
    const { services, battle } = this;
    const { say } = services.catalogue;
    const prompts = new Prompts(services);
    const [target, end, inspect] = (['next-target', 'end-turn', 'inspect'] as const).map((it) => prompts.first(it));
    const lines = [
      title,
      battle.ambush && battle.round === 1 ? say(`battle.ambush.${battle.ambush}`) : undefined,
      goalOf(say, battle),
      target && end && inspect ? say('battle.by-ear', { target, end, inspect }) : undefined,
      say('battle.round', { round: battle.round }),
      battle.placing ? undefined : say('log.turn', { name: activeUnit(battle).name }),
    ];
    for (const line of lines) services.announcer.announce(line);
  }

  /** `shown` is the battle as it stood before the message. */
  tell(message: BattleMessage, shown: Battle): void {
    this.services.announcer.announce(this.lineFor(message, shown));
  }

  private lineFor(message: BattleMessage, shown: Battle): string | undefined {
    const { catalogue } = this.services;
    const { say } = catalogue;
    if (message.type === 'round-began') return say('battle.round', { round: message.round });
    if (message.type === 'turn-began') return say('log.turn', { name: unitNamed(this.battle, message.unit).name });
    if (message.type !== 'moved') return describeEvent(catalogue, this.battle, message);
    const { name, cell } = unitNamed(shown, message.unit);
    const where = describeBearing(say, subtract(message.path.at(-1) ?? cell, cell));
    return say('event.line', { name, what: say('event.moved.where', { where }) });
  }
}
