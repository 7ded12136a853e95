/** Less than all, so that a line is left in sight to read on from. */
const PAGE_SHARE = 0.75;

export function scrollByPage(text: Element | null, way: number): void {
  text?.scrollBy({ top: way * text.clientHeight * PAGE_SHARE });
}
