/** Keeps `?room` in the address bar true, so that the address can be shared, and a reload comes back to the room. */
export function showRoomInAddress(code: string | undefined): void {
  const url = new URL(location.href);
  if (code === undefined) url.searchParams.delete('room');
  else url.searchParams.set('room', code);
  if (url.href !== location.href) history.replaceState(null, '', url);
}
