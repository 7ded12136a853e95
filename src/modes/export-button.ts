import { writeRecording } from '../rules/recording/recording-file.ts';
import { RECORDING_EXTENSION } from '../rules/recording/recording.ts';
import type { Button } from '../screens/parts/button.ts';
import { download } from '../services/files/download.ts';
import type { Play } from './play-mode.ts';

/** Downloads the recording of the whole run, or of its latest battle. */
export const exportButton = ({ services, run }: Pick<Play, 'services' | 'run'>, what: 'run' | 'battle'): Button => ({
  label: services.catalogue.say(`recording.export.${what}`),
  press: () => {
    const recording = run.recorder[what]();
    if (recording) download(`${recording.game}-${what}${RECORDING_EXTENSION}`, writeRecording(recording));
  },
});
