// Choosing among candidates by hints, none of which is sure.

/** Keeps those that pass, unless none does. */
export function preferring<T>(items: readonly T[], test: (item: T) => boolean): readonly T[] {
  return items.some(test) ? items.filter(test) : items;
}

/** Applies each hint in turn, so the surest comes first. */
export function narrowed<T>(items: readonly T[], hints: readonly ((item: T) => boolean)[]): readonly T[] {
  return hints.reduce((left, hint) => preferring(left, hint), items);
}
