import type { Course } from '../../rules/trial/course.ts';
import { Chart, type Dot } from './chart.ts';

/** In pixels of art. */
const MOST = { width: 56, height: 36 };

/** The whole of a course in little, with its lamps. */
export class CourseChart {
  private readonly chart: Chart;

  constructor(private readonly course: Course) {
    this.chart = new Chart(course.world);
  }

  draw(others: readonly Dot[] = []): HTMLCanvasElement {
    const { world, lamps } = this.course;
    const { bounds } = world.map;
    const step = Math.max(1, Math.ceil(bounds.width / MOST.width), Math.ceil(bounds.height / MOST.height));
    return this.chart.draw(bounds, step, [
      // In the foes' red, since gold is lost against the floor.
      ...lamps.map(({ position }): Dot => ({ kind: 'foe', place: position })),
      ...others,
    ]);
  }
}
