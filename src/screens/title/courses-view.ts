import { html, nothing, type TemplateResult } from 'lit-html';
import type { Medal } from '../../rules/trial/course-parts.ts';
import { medalView } from '../parts/medal.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';

export interface WayModel {
  /** With the course's name, for someone who cannot see which row it is in. */
  name: string;
  label: string;
  record: string;
  medal?: { kind: Medal; label: string };
  press: () => void;
}

export interface CourseModel {
  title: string;
  about: string;
  chart?: HTMLCanvasElement;
  ways: WayModel[];
}

export interface CoursesModel extends PanelModel {
  courses: CourseModel[];
  trouble?: string;
}

const wayView = ({ name, label, record, medal, press }: WayModel) =>
  html`<button
    type="button"
    aria-label=${name}
    aria-description=${medal ? `${record}, ${medal.label}` : record}
    @click=${press}
  >
    ${medal ? medalView(medal) : nothing}<span>${label}<small>${record}</small></span>
  </button>`;

const courseView = ({ title, about, chart, ways }: CourseModel) =>
  html`<li>
    <div class="minimap" aria-hidden="true">${chart ?? html`<canvas></canvas>`}</div>
    <div>
      <h3>${title}</h3>
      <small>${about}</small>
    </div>
    <div class="ways" data-line>${ways.map(wayView)}</div>
  </li>`;

export const coursesView = (model: CoursesModel): TemplateResult =>
  panelView(
    model,
    html`${model.trouble ? html`<p class="fault">${model.trouble}</p>` : nothing}
      <ul>
        ${model.courses.map(courseView)}
      </ul>`,
  );
