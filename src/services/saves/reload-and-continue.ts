/** The history's state outlasts a reload, needs no storage, and is not copied with the address. */
const WISH = 'continue';

export function reloadAndContinue(): void {
  history.replaceState(WISH, '');
  location.reload();
}

/** It says so only once, so that the next reload is an ordinary one. */
export function takeWishToContinue(): boolean {
  const isWished = history.state === WISH;
  if (isWished) history.replaceState(null, '');
  return isWished;
}
