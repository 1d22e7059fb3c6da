/** Keeps a long-lived process from growing without end. */
const mostRemembered = 5000;

/** For a pure function of a name or a type, which a long list of answers asks about again and again. */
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
