import type { Services } from '../services/services.ts';
import type { Button } from './parts/button.ts';

export const backButton = ({ catalogue, signals }: Services): Button => ({
  label: catalogue.say('back'),
  press: () => signals.raise('back'),
});
