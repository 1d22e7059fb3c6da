import { diff3Merge, diffIndices } from 'node-diff3';

type Lines = readonly string[];

export interface Merged {
  readonly text: string;
  readonly conflicted: boolean;
}

interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: Lines;
}

function hunks(base: Lines, changed: Lines): Hunk[] {
  return diffIndices([...base], [...changed]).map(({ buffer1: [start, length], buffer2Content }) => ({
    start,
    end: start + length,
    lines: buffer2Content,
  }));
}

/** diff3 calls two changes a conflict when they only touch. This makes both, unless they want the same lines or place. */
function sideBySide(yours: Lines, base: Lines, updated: Lines): Lines | undefined {
  const all = [...hunks(base, yours), ...hunks(base, updated)].sort((a, b) => a.start - b.start || a.end - b.end);
  const merged: string[] = [];
  let previous: Hunk | undefined;
  for (const hunk of all) {
    const samePlace = previous?.start === hunk.end;
    // Both sides adding one line, each beside its own change, would leave that line twice.
    const repeats =
      previous?.end === hunk.start && hunk.lines.some((line) => /\w/.test(line) && previous?.lines.includes(line));
    if (hunk.start < (previous?.end ?? 0) || samePlace || repeats) return undefined;
    merged.push(...base.slice(previous?.end ?? 0, hunk.start), ...hunk.lines);
    previous = hunk;
  }
  return [...merged, ...base.slice(previous?.end ?? 0)];
}

/** Makes the change from `base` to `updated` in the user's text, keeping their line ends and every line they wrote. */
export function mergeText(yours: string, base: string, updated: string): Merged {
  const lineEnd = yours.split('\r\n').length * 2 > yours.split('\n').length + 1 ? '\r\n' : '\n';
  // A last line without an end would differ from itself in the other two.
  const ending = yours === '' || yours.endsWith('\n') ? '' : lineEnd;
  const split = (text: string): string[] => text.split(/(?<=\n)/).filter(Boolean);
  const ours = (text: string): string[] => split(text.replaceAll('\n', lineEnd));
  let conflicted = false;
  const regions = diff3Merge(split(yours + ending), ours(base), ours(updated), { excludeFalseConflicts: true });
  const lines = regions.flatMap(({ ok, conflict }): Lines => {
    if (!conflict) return ok ?? [];
    const both = sideBySide(conflict.a, conflict.o, conflict.b);
    if (both) return both;
    conflicted = true;
    return [
      `<<<<<<< your edits${lineEnd}`,
      ...conflict.a,
      `=======${lineEnd}`,
      ...conflict.b,
      `>>>>>>> update${lineEnd}`,
    ];
  });
  const text = lines.join('');
  return { text: ending && !conflicted ? text.replace(/\r?\n$/, '') : text, conflicted };
}
