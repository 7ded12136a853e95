import { Channel } from '../../framework/channel.ts';
import type { Course } from '../../rules/trial/course.ts';
import { recordKey, recordOf, TRIAL_RECORDS, type TrialRecord } from '../../rules/trial/record.ts';
import {
  applyTrialCommand,
  newTrial,
  type Trial,
  type TrialCommand,
  type TrialMessage,
  type TrialOutcome,
} from '../../rules/trial/trial.ts';
import type { Records, RecordTrouble } from '../../services/records.ts';

/** The attempt that is being made at a course, and the record that it is run against. */
export class Attempt {
  readonly messages = new Channel<TrialMessage>();
  trial: Trial;
  /** As it stood at the off. */
  record: TrialRecord | undefined;
  /** What kept a finished attempt from being stored. */
  trouble: RecordTrouble | undefined;

  constructor(
    private readonly records: Records,
    readonly course: Course,
    reversed: boolean,
  ) {
    this.trial = newTrial(course, reversed);
  }

  beginAgain(reversed = this.trial.reversed): void {
    this.trial = newTrial(this.course, reversed);
    this.record = this.records.read(TRIAL_RECORDS).entries.get(recordKey(this.course, reversed));
  }

  execute(command: TrialCommand): TrialOutcome['refusal'] {
    const { course, trial } = this;
    const { messages, refusal } = applyTrialCommand(course, trial, command);
    if (messages.some(({ type }) => type === 'finished')) {
      this.trouble = this.records.offer(TRIAL_RECORDS, recordKey(course, trial.reversed), recordOf(course, trial));
    }
    for (const message of messages) this.messages.send(message);
    return refusal;
  }
}
