/** Whether two pieces of plain data are equal, whatever the order of their keys. */
export function isSameData(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || one === null || other === null) return false;
  const [these, those] = [one as Record<string, unknown>, other as Record<string, unknown>];
  const isShared = (key: string) => isSameData(these[key], those[key]);
  return Object.keys(these).every(isShared) && Object.keys(those).every((key) => key in these || isShared(key));
}
