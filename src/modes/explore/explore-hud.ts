import { ViewController } from '../../framework/ui/view-controller.ts';
import { worldOf } from '../../rules/context.ts';
import { thingInReach } from '../../rules/explore/interact.ts';
import { verbFor } from '../../rules/explore/use-thing.ts';
import { dayOf, hourOf, timeOf } from '../../rules/living/clock.ts';
import { currentStages } from '../../rules/quests/stages.ts';
import { checkLearning } from '../../rules/stats/skills.ts';
import { clamp } from '../../rules/vector.ts';
import { Chart } from '../../screens/charts/chart.ts';
import { dotsOn } from '../../screens/charts/dots.ts';
import type { HudButton } from '../../screens/parts/button.ts';
import { Prompts } from '../../services/input/prompts.ts';
import { pauseButton } from '../pause/pause-button.ts';
import type { Play } from '../play-mode.ts';
import { exploreHudView, type ExploreHudModel } from './explore-hud-view.ts';

/** In cells, at a pixel of art to each. */
const MINIMAP = { width: 56, height: 36 };
/** In a crowd some dot moves on nearly every frame, and the page would be painted again for each. */
const MINIMAP_EVERY_MS = 100;

export class ExploreHud extends ViewController<ExploreHudModel> {
  protected readonly view = exploreHudView;
  private readonly chart: Chart;
  private readonly prompts: Prompts;
  private chartedAtMs = -Infinity;

  constructor(private readonly play: Play) {
    super();
    this.chart = new Chart(worldOf(play.run));
    this.prompts = new Prompts(play.services);
  }

  protected model(): ExploreHudModel {
    const { services, run, autopilot, watched } = this.play;
    const { say } = services.catalogue;
    const isFree = run.state.activity.kind === 'exploring' && !autopilot && !watched;
    const goals = run.isVisit ? [] : currentStages(run).slice(0, 1);
    return {
      goals: { label: say('explore.goal'), list: goals.map(({ stage }) => services.catalogue.translate(stage.goal)) },
      minimap: { label: say('explore.minimap'), chart: this.minimap() },
      floor: run.floor && say('delve.floor', { depth: run.floor.depth }),
      clock: run.content.game.clock && !run.isVisit && !run.floor ? this.clock() : undefined,
      gold: run.state.gold > 0 ? say('gold', { amount: run.state.gold }) : undefined,
      hint: isFree && !run.player.hasWalked ? this.prompts.howToWalk() : undefined,
      prompt: isFree ? this.prompt() : undefined,
      satchel: isFree && !run.isVisit ? this.satchel() : undefined,
      nearby: isFree ? this.nearby() : undefined,
      thumb: isFree ? services.input.thumb : undefined,
      pause: pauseButton(services),
    };
  }

  private minimap(): HTMLCanvasElement {
    const { run, scenes } = this.play;
    const { timeMs } = scenes.map.rig;
    if (timeMs - this.chartedAtMs < MINIMAP_EVERY_MS) return this.chart.canvas;
    this.chartedAtMs = timeMs;
    const { terrain, map } = worldOf(run);
    const cell = terrain.cellOf(run.state.party[0].position);
    const start = (axis: 'x' | 'y', side: 'width' | 'height') => {
      const spare = map.bounds[side] - MINIMAP[side];
      return (
        map.bounds[axis] +
        (spare < 0 ? Math.floor(spare / 2) : clamp(cell[axis] - map.bounds[axis] - MINIMAP[side] / 2, 0, spare))
      );
    };
    return this.chart.draw(
      { x: start('x', 'width'), y: start('y', 'height'), ...MINIMAP },
      1,
      dotsOn(run, run.state.map),
    );
  }

  private clock(): ExploreHudModel['clock'] {
    const { services, run } = this.play;
    const { say } = services.catalogue;
    const { weather } = run.state;
    const tens = Math.floor(hourOf(run) * 6 + 1e-6);
    const time = `${String(Math.floor(tens / 6)).padStart(2, '0')}:${tens % 6}0`;
    return {
      label: say('explore.clock', { day: dayOf(run.state) }),
      sky: `${say(`time.${timeOf(run)}`)}, ${say(`weather.${weather}`)}`,
      icon: weather === 'clear' ? (timeOf(run) === 'night' ? 'moon' : 'sun') : weather,
      text: time,
    };
  }

  private satchel(): HudButton {
    const { services, run } = this.play;
    const { say } = services.catalogue;
    const canLearn = run.state.party.some((hero) =>
      run.content.heroes[hero.id]?.learns.some((skill) => !checkLearning(run, hero, skill)),
    );
    return {
      label: say('satchel.bag'),
      note: canLearn ? say('satchel.can-learn') : undefined,
      icon: { kind: 'satchel' },
      key: this.prompts.first('bag'),
      press: () => services.signals.raise('open-satchel', 'bag'),
    };
  }

  private nearby(): HudButton {
    const { catalogue, signals } = this.play.services;
    return {
      label: catalogue.say('action.nearby'),
      icon: { kind: 'nearby' },
      key: this.prompts.first('nearby'),
      press: () => signals.raise('open-sheet', 'nearby'),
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
        key: this.prompts.first('confirm'),
        press: () => run.execute({ type: 'interact' }),
      }
    );
  }
}
