import { lapNumber, nextLamp, type TrialMessage } from '../../rules/trial/trial.ts';
import { scale, subtract } from '../../rules/vector.ts';
import { describeBearing } from '../../screens/words/bearing.ts';
import { describeSize, describeTime } from '../../screens/words/trial-times.ts';
import type { Sounds } from '../../services/audio/audio.ts';
import type { TrialSound } from '../../services/audio/sound-ids.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';
import type { Attempt } from './attempt.ts';
import { lastSplit, nameOf, nextNumber } from './trial-words.ts';

const SOUNDS: Record<TrialMessage['type'], TrialSound> = {
  counted: 'turn',
  'set-off': 'alert',
  lit: 'lamp',
  'out-of-order': 'snuff',
  lapped: 'goal',
  finished: 'victory',
};

/** Calls a trial: a sound for each thing that happens, and its words for a screen reader. */
export class Marshal {
  constructor(
    private readonly services: Services,
    private readonly sounds: Sounds<TrialSound>,
    private readonly attempt: Attempt,
  ) {}

  introduce(): void {
    const { services, attempt } = this;
    const { catalogue, announcer } = services;
    const control = new Prompts(services).first('nearby');
    announcer.announce(nameOf(catalogue, attempt));
    announcer.announce(describeSize(catalogue.say, attempt.course));
    announcer.announce(control && catalogue.say('trial.by-ear', { control }));
  }

  hear(message: TrialMessage): void {
    this.sounds.play(SOUNDS[message.type]);
    for (const words of this.wordsFor(message)) this.services.announcer.announce(words);
  }

  private wordsFor(message: TrialMessage): (string | undefined)[] {
    const { attempt } = this;
    const { say } = this.services.catalogue;
    switch (message.type) {
      case 'counted':
        return [String(message.left)];
      case 'set-off':
        return [say('trial.go'), this.wayOn()];
      case 'lit':
        return [say('trial.lit'), lastSplit(say, attempt)?.text, this.wayOn()];
      case 'out-of-order':
        return [say('trial.out-of-order', { lamp: nextNumber(attempt) }), this.wayOn()];
      case 'lapped': {
        const lap = lapNumber(attempt.course, attempt.trial);
        const isLastToCome = lap > message.lap && lap === attempt.course.laps;
        const time = describeTime(say, message.ticks);
        return [say('trial.lapped', { lap: message.lap, time }), isLastToCome ? say('trial.last-lap') : undefined];
      }
      case 'finished':
        return [say('trial.finished-in', { time: describeTime(say, attempt.trial.ticks) })];
    }
  }

  private wayOn(): string | undefined {
    const { course, trial } = this.attempt;
    const { say } = this.services.catalogue;
    const next = nextLamp(course, trial);
    if (!next) return undefined;
    const tiles = scale(subtract(next.position, trial.runner.position), 1 / course.world.terrain.tile);
    return say('trial.way-on', { lamp: nextNumber(this.attempt), where: describeBearing(say, tiles) });
  }
}
