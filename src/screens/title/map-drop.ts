import { Scope, type Disposable } from '../../framework/scope.ts';
import { RECORDING_EXTENSION } from '../../rules/recording/recording.ts';
import { SAVE_EXTENSION } from '../../rules/saves/save-file.ts';
import { droppedFiles } from '../../services/files/dropped-files.ts';
import type { Services } from '../../services/services.ts';
import { fileKind } from '../../tiled/file-kind.ts';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import { extensionOf } from '../../tiled/paths.ts';
import type { ProblemsOverlay } from '../problems-overlay.ts';
import type { RecordingPicker } from './recording-picker.ts';

/** Takes a folder that is dropped on the page, and goes to its map, or asks which. A recording or save is handed on. */
export class MapDrop implements Disposable {
  private readonly scope = new Scope();

  constructor(
    private readonly services: Services,
    private readonly problems: ProblemsOverlay,
    recordings: RecordingPicker,
  ) {
    this.scope.listen(window, 'dragover', (event) => event.preventDefault());
    this.scope.listen(window, 'drop', (event) => {
      event.preventDefault();
      if (!event.dataTransfer?.types.includes('Files')) return;
      const files = [...event.dataTransfer.files];
      const [recording, save] = [RECORDING_EXTENSION, SAVE_EXTENSION].map((extension) =>
        files.find(({ name }) => extensionOf(name) === extension),
      );
      if (recording ?? save) problems.clear();
      if (save) return services.signals.raise('open-saves', save);
      void (recording ? recordings.open(recording) : this.open(event.dataTransfer));
    });
  }

  dispose(): void {
    this.scope.dispose();
  }

  private async open(drop: DataTransfer): Promise<void> {
    const { library, signals, catalogue } = this.services;
    const names = [...drop.files].map(({ name }) => name).join(', ');
    library.mount(await droppedFiles(drop));
    const paths = await library.list(VISIT_FOLDER);
    const kinds = await Promise.all(paths.map((path) => fileKind(library, path)));
    const [map, ...others] = paths.filter((_, index) => kinds[index] === 'map');
    if (this.scope.signal.aborted) return;
    this.problems.clear();
    if (map === undefined) {
      const [message, cure] = [catalogue.say('title.no-map'), catalogue.say('title.no-map-cure')];
      this.problems.show([{ severity: 'error', file: names, message, cure }], catalogue.say('problems.title'));
    } else if (others.length > 0) signals.raise('maps-dropped', [map, ...others]);
    else signals.raise('start-game', { start: { map } });
  }
}
