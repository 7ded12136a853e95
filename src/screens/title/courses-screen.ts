import { ViewController } from '../../framework/ui/view-controller.ts';
import { coursesOf, medalFor, readCourse, type Course } from '../../rules/trial/course.ts';
import { directionOf, earlierRecord, recordKey, TRIAL_RECORDS, type TrialRecord } from '../../rules/trial/record.ts';
import type { Edition } from '../../services/files/library.ts';
import type { RecordTrouble } from '../../services/records.ts';
import type { Services } from '../../services/services.ts';
import { ContentError } from '../../tiled/problem.ts';
import { backButton } from '../back-button.ts';
import { CourseChart } from '../charts/course-chart.ts';
import { describeSize, describeTime } from '../words/trial-times.ts';
import { coursesView, type CourseModel, type CoursesModel, type WayModel } from './courses-view.ts';

/** The game's courses, each with its record either way round. */
export class CoursesScreen extends ViewController<CoursesModel> {
  protected readonly view = coursesView;
  private readonly records: { entries: Map<string, TrialRecord>; trouble?: RecordTrouble };
  private readonly loaded = new Map<string, { course: Course; chart: HTMLCanvasElement } | 'faulty'>();
  private edition: Edition | undefined;

  constructor(private readonly services: Services) {
    super();
    this.records = services.records.read(TRIAL_RECORDS);
  }

  protected model(): CoursesModel {
    const { services, records } = this;
    const { say } = services.catalogue;
    const { edition } = services.library;
    const ids = coursesOf(edition.content);
    if (edition !== this.edition) for (const id of ids) void this.load(edition, id);
    this.edition = edition;
    return {
      title: say('title.trials'),
      look: 'courses',
      paragraphs: [say('trial.about')],
      trouble: records.trouble && say(`records.${records.trouble}`),
      courses: ids.map((id) => this.describe(id)),
      buttons: [backButton(services)],
    };
  }

  private async load({ worlds }: Edition, id: string): Promise<void> {
    try {
      const course = readCourse(await worlds.loadOne(id));
      this.loaded.set(id, { course, chart: new CourseChart(course).draw() });
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      // Choosing it says what is wrong.
      this.loaded.set(id, 'faulty');
    }
    if (!this.scope.signal.aborted) this.refresh();
  }

  private describe(id: string): CourseModel {
    const { say, translate } = this.services.catalogue;
    const loaded = this.loaded.get(id);
    const { course, chart } = typeof loaded === 'object' ? loaded : {};
    const title = translate(course?.world.properties.title) ?? id;
    return {
      title,
      chart,
      about: course ? describeSize(say, course) : say(loaded ? 'trial.faulty' : 'loading'),
      ways: [false, true].map((reversed) => {
        const label = say(`trial.${directionOf(reversed)}`);
        return {
          name: say('trial.name', { course: title, direction: label }),
          label,
          ...(course ? this.standing(course, reversed) : { record: '' }),
          press: () => this.services.signals.raise('start-trial', { course: id, reversed }),
        };
      }),
    };
  }

  private standing(course: Course, reversed: boolean): Pick<WayModel, 'record' | 'medal'> {
    const { say } = this.services.catalogue;
    const { entries } = this.records;
    const record = entries.get(recordKey(course, reversed));
    if (record) {
      const kind = medalFor(course, record.ticks);
      return { record: describeTime(say, record.ticks), medal: kind && { kind, label: say(`trial.medal.${kind}`) } };
    }
    const earlier = earlierRecord(entries, course, reversed);
    return { record: earlier ? say('trial.earlier', { time: describeTime(say, earlier.ticks) }) : say('trial.unrun') };
  }
}
