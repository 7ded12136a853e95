import { thingInReach } from '../../rules/explore/interact.ts';
import type { WorldMessage } from '../../rules/messages.ts';
import { entitiesHere } from '../../rules/state.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Play } from '../play-mode.ts';
import { nameOfFoe, nameOfThing, whereIs } from './nearby-sheet.ts';

/** Tells a screen reader what only the map shows: a foe that gives chase, a thing in reach, a walk that ends. */
export class Guide {
  private inReach: string | undefined;
  private isOnItsWay = false;

  constructor(private readonly play: Play) {}

  /** Once, for someone who has yet to take a step. */
  greet(): void {
    const { services, run } = this.play;
    const control = new Prompts(services).first('nearby');
    if (control && !run.player.hasWalked)
      services.announcer.announce(services.catalogue.say('explore.by-ear', { control }));
  }

  hear(message: WorldMessage): void {
    const { play } = this;
    const { announcer, catalogue } = play.services;
    const foe = message.type === 'spotted' && entitiesHere(play.run.state).find(({ id }) => id === message.entity);
    if (!foe) return;
    announcer.announce(
      catalogue.say('explore.spotted', { name: nameOfFoe(play.run.content, foe), where: whereIs(play, foe.position) }),
    );
  }

  update(): void {
    const { play } = this;
    const { announcer, catalogue } = play.services;
    const { activity, party } = play.run.state;
    const [wasOnItsWay, hadInReach] = [this.isOnItsWay, this.inReach];
    this.isOnItsWay = party[0].route !== undefined;
    // What is only passed on the way is not worth a word.
    if (this.isOnItsWay) return;
    const thing = thingInReach(play.run);
    this.inReach = thing?.id;
    if (activity.kind !== 'exploring') return;
    if (wasOnItsWay) announcer.announce(catalogue.say('explore.stopped'));
    if (thing && thing.id !== hadInReach) {
      announcer.announce(catalogue.say('explore.in-reach', { what: nameOfThing(play, thing) }));
    }
  }
}
