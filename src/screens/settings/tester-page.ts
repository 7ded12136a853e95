import type { Cleanup } from '../../framework/scope.ts';
import { length } from '../../rules/vector.ts';
import { buttonName } from '../../services/input/control-names.ts';
import { ESCAPES, padButton } from '../../services/input/controls.ts';
import type { PadReading } from '../../services/input/pad.ts';
import { DEAD_ZONE } from '../../services/input/stick.ts';
import type { Services } from '../../services/services.ts';
import { SettingsPage, type PageModel } from './settings-page.ts';
import { noPadView, testerView, type TesterModel } from './tester-view.ts';

/** Shows what the browser reports of the gamepad in use. */
export class TesterPage extends SettingsPage {
  /** There is one during a test, in which no button does what it is bound to. */
  private stopCapturing: Cleanup | undefined;

  constructor(services: Services, redraw: () => void) {
    super(services, redraw);
    this.scope.defer(() => this.stopCapturing?.());
    this.scope.defer(services.input.changes.subscribe(() => services.input.pad ?? this.stop()));
  }

  present(): PageModel {
    const { say } = this.services.catalogue;
    const { pad } = this.services.input;
    if (!pad) return { body: noPadView(say('tester.none')) };
    const body = testerView(this.modelOf(pad));
    if (this.stopCapturing) {
      const note = say('tester.testing', { escape: buttonName(say, ESCAPES.pad, pad) });
      return { body, note, buttons: [{ label: say('tester.stop'), press: () => this.stop() }], isBusy: true };
    }
    const note = pad.isStandard ? undefined : say('tester.unmapped');
    return { body, note, buttons: [{ label: say('tester.start'), press: () => this.start() }] };
  }

  private modelOf(pad: PadReading): TesterModel {
    const { say } = this.services.catalogue;
    const list = pad.buttons.map((isDown, index) => {
      const text = buttonName(say, padButton(index), pad);
      return { text, isDown, label: isDown ? say('tester.pressed', { control: text }) : text };
    });
    const sticks = (['left', 'right'] as const).map((side, index) => {
      const [x = 0, y = 0] = pad.axes.slice(index * 2);
      return { label: say(`tester.stick.${side}`), x, y, deadZone: DEAD_ZONE, isPushed: length({ x, y }) > DEAD_ZONE };
    });
    return { name: pad.id, buttons: { label: say('tester.buttons'), list }, sticks };
  }

  private start(): void {
    this.stopCapturing = this.services.input.capture((scheme, control) => {
      if (scheme === 'keys' || control === ESCAPES.pad) this.stop();
    });
    this.redraw();
  }

  private stop(): void {
    this.stopCapturing?.();
    this.stopCapturing = undefined;
    this.redraw();
  }
}
