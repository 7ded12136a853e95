import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { directionOf, recordOf, TRIAL_RECORDS } from '../../rules/trial/record.ts';
import type { Button } from '../../screens/parts/button.ts';
import type { Fact } from '../../screens/parts/panel-view.ts';
import { describeGap, describeSize, describeTime } from '../../screens/words/trial-times.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';
import { pauseButton } from '../pause/pause-button.ts';
import type { Attempt } from './attempt.ts';
import { resultsView, tourView, type ResultsModel } from './trial-views.ts';
import { isRecord, lapLines, medalOf, nameOf, titleOf } from './trial-words.ts';

/** What is said over the fly-through. */
export function tourScreen(services: Services, attempt: Attempt): Screen {
  const { catalogue, signals } = services;
  const { say } = catalogue;
  const { course, trial, record } = attempt;
  const prompts = new Prompts(services);
  return new Presenter(tourView, () => ({
    title: titleOf(catalogue, attempt),
    lines: [
      say('trial.billing', {
        direction: say(`trial.${directionOf(trial.reversed)}`),
        size: describeSize(say, course),
      }),
      ...(record ? [say('trial.record-is', { time: describeTime(say, record.ticks) })] : []),
    ],
    pars: course.pars.map(({ medal, ticks }) => ({
      kind: medal,
      label: say(`trial.medal.${medal}`),
      time: describeTime(say, ticks),
    })),
    skip: { label: say('skip'), key: prompts.first('confirm'), press: () => signals.raise('restart-trial') },
    pause: pauseButton(services),
  }));
}

export const otherWayButton = ({ catalogue, signals }: Services, { trial }: Attempt): Button => ({
  label: catalogue.say('trial.other-way'),
  press: () => signals.raise('tour-course', { reversed: !trial.reversed }),
});

export function resultsScreen(services: Services, attempt: Attempt): Screen {
  const { catalogue, signals } = services;
  const { say } = catalogue;
  const { course, trial, record, trouble } = attempt;
  const run = recordOf(course, trial);
  const best = record ? TRIAL_RECORDS.best(record, run) : run;
  const toWin = course.pars.findLast(({ ticks }) => ticks < best.ticks);
  const fact = (label: string, ticks: number): Fact => [label, describeTime(say, ticks)];
  return new Presenter<ResultsModel>(resultsView, () => ({
    title: say(isRecord(attempt) ? 'trial.new-record' : 'trial.finished'),
    look: 'trial-results',
    paragraphs: [nameOf(catalogue, attempt)],
    outcome: {
      time: describeTime(say, trial.ticks),
      gap: describeGap(say, trial.ticks, record?.ticks),
      medal: medalOf(say, attempt),
    },
    headings: [say('trial.laps'), say('trial.clock'), ...(record ? [say('trial.against')] : [])],
    laps: lapLines(say, attempt),
    facts: [
      fact(say('trial.record'), best.ticks),
      fact(say('trial.best-lap'), best.bestLap),
      ...(toWin ? [fact(say(`trial.medal.${toWin.medal}.for`), toWin.ticks)] : []),
    ],
    trouble: trouble && say(`records.${trouble}`),
    buttons: [
      { label: say('trial.again'), press: () => signals.raise('restart-trial') },
      otherWayButton(services, attempt),
      { label: say('trial.courses'), press: () => signals.raise('show-title', 'trials') },
    ],
  }));
}
