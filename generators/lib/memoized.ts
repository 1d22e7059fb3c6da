// For pure functions that a long list of runs, or the parts of one `app`, call again and again with the same argument.

/** Keeps a long-lived process from growing without end. */
const mostRemembered = 5000;

export function memoized<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const earlier = known.get(text);
    if (earlier !== undefined || known.has(text)) return earlier as T;
    if (known.size >= mostRemembered) known.clear();
    const value = compute(text);
    known.set(text, value);
    return value;
  };
}

/** Remembers the result for an object as long as that object lives. */
export function perObject<Key extends object, T extends object>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    const earlier = known.get(key);
    if (earlier) return earlier;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}
