/** The Keyboard Lock API, which only Chromium has. */
interface KeyboardLocker {
  keyboard?: { lock?(keys: string[]): Promise<void> };
}

export const isFullScreen = (): boolean => Boolean(document.fullscreenElement);

/** Says whether the browser obeyed. It wants a gesture, and not every browser takes a gamepad's for one. */
export async function toggleFullScreen(): Promise<boolean> {
  try {
    if (isFullScreen()) await document.exitFullscreen();
    else await document.documentElement.requestFullscreen({ navigationUI: 'hide' });
  } catch {
    return false;
  }
  // Escape then pauses as ever, and it takes a long press of it to leave. The lock holds only in full screen.
  const { keyboard }: KeyboardLocker = navigator as object;
  keyboard?.lock?.(['Escape']).catch(() => undefined);
  return true;
}
