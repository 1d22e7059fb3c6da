export type Lines = readonly string[];

/** The same part of the three texts of a merge. */
export type Stretch = readonly [yours: Lines, base: Lines, updated: Lines];

/** The index of each line that the text has only once. */
function singleLines(lines: Lines): Map<string, number | undefined> {
  const indexes = new Map<string, number | undefined>();
  lines.forEach((line, index) => void indexes.set(line, indexes.has(line) ? undefined : index));
  return indexes;
}

/**
 * Cuts the texts around each line that all three have just once. No change reaches across such a line, and diff3's time
 * grows with the square of what it is given. If a move has put those lines out of order, the texts stay whole.
 */
export function stretchesOf(whole: Stretch): Stretch[] {
  const [yours, base, updated] = whole;
  const [inYours, inUpdated] = [singleLines(yours), singleLines(updated)];
  const stretches: Stretch[] = [];
  const from = { yours: 0, base: 0, updated: 0 };
  for (const [line, atBase] of singleLines(base)) {
    const atYours = inYours.get(line);
    const atUpdated = inUpdated.get(line);
    if (atBase === undefined || atYours === undefined || atUpdated === undefined) continue;
    if (atYours < from.yours || atUpdated < from.updated) return [whole];
    stretches.push(
      [yours.slice(from.yours, atYours), base.slice(from.base, atBase), updated.slice(from.updated, atUpdated)],
      [[line], [line], [line]],
    );
    from.yours = atYours + 1;
    from.base = atBase + 1;
    from.updated = atUpdated + 1;
  }
  return [...stretches, [yours.slice(from.yours), base.slice(from.base), updated.slice(from.updated)]];
}
