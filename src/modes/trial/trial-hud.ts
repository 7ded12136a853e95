import { ViewController } from '../../framework/ui/view-controller.ts';
import { TICKS_PER_SECOND } from '../../rules/explore/walk.ts';
import { ghostAt } from '../../rules/trial/ghost.ts';
import { isFinished, lapNumber, nextLamp, type TrialMessage } from '../../rules/trial/trial.ts';
import type { Dot } from '../../screens/charts/chart.ts';
import { CourseChart } from '../../screens/charts/course-chart.ts';
import { describeTime } from '../../screens/words/trial-times.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';
import { pauseButton } from '../pause/pause-button.ts';
import type { Attempt } from './attempt.ts';
import { trialHudView, type TrialHudModel } from './trial-views.ts';
import { lapLines, lastSplit, nextNumber } from './trial-words.ts';

/** How long a call stays, in the trial's own time, so that it waits through a pause. */
const CALL_TICKS = { brief: TICKS_PER_SECOND, warning: 2.5 * TICKS_PER_SECOND };
const LAPS_SHOWN = 3;

export class TrialHud extends ViewController<TrialHudModel> {
  protected readonly view = trialHudView;
  private readonly chart: CourseChart;
  private readonly prompts: Prompts;
  private last: { message: TrialMessage; tick: number } | undefined;

  constructor(
    private readonly services: Services,
    private readonly attempt: Attempt,
  ) {
    super();
    this.chart = new CourseChart(attempt.course);
    this.prompts = new Prompts(services);
    this.scope.defer(attempt.messages.subscribe((message) => (this.last = { message, tick: attempt.trial.ticks })));
  }

  protected model(): TrialHudModel {
    const { services, attempt } = this;
    const { course, trial, record } = attempt;
    const { say } = services.catalogue;
    return {
      clock: { label: say('trial.clock'), time: describeTime(say, trial.ticks) },
      split: lastSplit(say, attempt),
      lap: say('trial.lap-of', { lap: lapNumber(course, trial), laps: course.laps }),
      laps: lapLines(say, attempt).slice(-LAPS_SHOWN),
      next: isFinished(course, trial)
        ? undefined
        : say('trial.next', { lamp: nextNumber(attempt), lamps: course.lamps.length }),
      record: record && say('trial.record-is', { time: describeTime(say, record.ticks) }),
      minimap: { label: say('explore.minimap'), chart: this.chart.draw(this.dots()) },
      call: this.call(),
      hint: trial.countdown > 0 && !record ? this.prompts.howToWalk() : undefined,
      thumb: services.input.thumb,
      pause: pauseButton(services),
    };
  }

  private dots(): Dot[] {
    const { course, trial, record } = this.attempt;
    const places = {
      door: record && ghostAt(record.ghost, trial.ticks)?.position,
      goal: nextLamp(course, trial)?.position,
      party: trial.runner.position,
    };
    return (['door', 'goal', 'party'] as const).flatMap((kind) => (places[kind] ? { kind, place: places[kind] } : []));
  }

  private call(): TrialHudModel['call'] {
    const { attempt, last } = this;
    const { say } = this.services.catalogue;
    if (!last) return undefined;
    const { message } = last;
    const age = attempt.trial.ticks - last.tick;
    if (message.type === 'out-of-order' && age < CALL_TICKS.warning) {
      return { text: say('trial.out-of-order', { lamp: nextNumber(attempt) }), isWarning: true };
    }
    if (age >= CALL_TICKS.brief) return undefined;
    if (message.type === 'set-off') return { text: say('trial.go') };
    if (message.type === 'finished') return { text: say('trial.finished') };
    if (message.type !== 'lapped') return undefined;
    const lap = message.lap + 1;
    return { text: lap === attempt.course.laps ? say('trial.last-lap') : say('trial.lap', { lap }) };
  }
}
