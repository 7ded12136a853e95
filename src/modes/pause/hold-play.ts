import type { Pausable } from '../../framework/game-mode.ts';
import type { Cleanup } from '../../framework/scope.ts';
import type { Services } from '../../services/services.ts';

/** Pauses a mode, and gives the function that resumes it and puts the focus back. */
export function holdPlay({ audio, page }: Services, mode: Pausable): Cleanup {
  const focusBefore = document.activeElement;
  audio.play('select');
  page.setPaused(true);
  mode.pause();
  return () => {
    page.setPaused(false);
    mode.resume();
    if (focusBefore instanceof HTMLElement && !focusBefore.matches('.hud-button')) focusBefore.focus();
  };
}
