import { ViewController } from '../../framework/ui/view-controller.ts';
import { thingInReach, verbFor } from '../../rules/explore/interact.ts';
import { currentGoals } from '../../rules/quests/current-goals.ts';
import type { HudButton } from '../../screens/parts/button.ts';
import { pauseButton } from '../pause/pause-button.ts';
import type { Play } from '../play-mode.ts';
import { exploreHudView, type ExploreHudModel } from './explore-hud-view.ts';

export class ExploreHud extends ViewController<ExploreHudModel> {
  protected readonly view = exploreHudView;

  constructor(private readonly play: Play) {
    super();
  }

  protected model(): ExploreHudModel {
    const { services, run, autopilot } = this.play;
    const { say } = services.catalogue;
    const isFree = run.state.activity.kind === 'exploring' && !autopilot;
    return {
      goals: { label: say('explore.goal'), list: run.isVisit ? [] : currentGoals(run.content, run.state) },
      gold: run.state.gold > 0 ? say('gold', { amount: run.state.gold }) : undefined,
      hint: isFree && !run.player.hasWalked ? say('explore.first-steps') : undefined,
      prompt: isFree ? this.prompt() : undefined,
      pause: pauseButton(services),
    };
  }

  private prompt(): HudButton | undefined {
    const { services, run } = this.play;
    const { say } = services.catalogue;
    const thing = thingInReach(run);
    const verb = thing && verbFor(thing);
    const name = run.content.people[thing?.talker?.person ?? '']?.name ?? '';
    return (
      verb && {
        label: say(`verb.${verb}`, { name }),
        key: say('key.confirm'),
        press: () => run.execute({ type: 'interact' }),
      }
    );
  }
}
