import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { LIMITS } from '../../rules/expedition/limits.ts';
import type { ChatLine } from '../../rules/expedition/room.ts';
import { lengthOf, tidyText } from '../../rules/expedition/text.ts';
import type { Say } from '../../services/catalogue.ts';
import type { Seat } from '../../services/network/seat.ts';
import { button, type Button } from '../parts/button.ts';
import { Speller, textRow, type Spelling, type TextField } from '../parts/text-row.ts';
import { describeAnswer, wordsOfLine } from './words.ts';

export interface Remark {
  name?: string;
  text: string;
}

export interface ChatModel {
  label: string;
  lines: Remark[];
  field: TextField;
  spelling: Spelling;
  send: Button;
}

export const remark = ({ name, text }: Remark): TemplateResult =>
  html`<p class=${name === undefined ? 'news' : 'said'}>
    ${name === undefined ? nothing : html`<b><bdi>${name}</bdi>:</b>`} <bdi>${text}</bdi>
  </p>`;

export const chatView = ({ label, lines, field, spelling, send }: ChatModel): TemplateResult =>
  html`<div class="chat-box">
    <div class="well" role="log" aria-label=${label} tabindex="0" data-reading>
      <div>${repeat(lines, (line) => line, remark)}</div>
    </div>
    <div class="compose">${textRow(field, spelling)}${button(send)}</div>
  </div>`;

/** A room's chat, and the line that is being typed. It outlasts the screens that show it. */
export class Chat {
  private typed = '';
  private fault: string | undefined;
  private readonly speller = new Speller(() => {});
  /** Each line keeps its element, so that a screen reader hears only the new one. */
  private readonly remarks = new WeakMap<ChatLine, Remark>();

  constructor(
    private readonly say: Say,
    private readonly seat: Seat,
  ) {}

  model(): ChatModel {
    const { say, typed, fault, remarks } = this;
    const change = (text: string) => Object.assign(this, { typed: text, fault: undefined });
    const submit = () => void this.send();
    return {
      label: say('chat.title'),
      lines: this.seat.room.chat.map((line) => {
        const known = remarks.get(line) ?? wordsOfLine(say, line);
        remarks.set(line, known);
        return known;
      }),
      field: { label: say('chat.field'), usual: say('chat.field'), value: typed, change, fault, submit },
      spelling: this.speller.model(say, typed, change),
      send: { label: say('chat.send'), press: submit },
    };
  }

  /** What is refused goes back into the field. */
  private async send(): Promise<void> {
    const { typed } = this;
    if (tidyText(typed) === '') return;
    this.typed = '';
    const isTooLong = lengthOf(tidyText(typed)) > LIMITS.chat;
    const answer = isTooLong ? 'long-chat' : await this.seat.ask({ type: 'say', text: tidyText(typed) });
    if (answer) Object.assign(this, { typed: this.typed || typed, fault: describeAnswer(this.say, answer) });
  }
}
