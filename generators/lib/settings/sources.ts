import { naming } from '../errors.ts';
import { perObject } from '../memoized.ts';
import type { Questions, Raw } from '../questions/question.ts';
import { keyFor, unknownKey } from '../questions/raw.ts';
import type { Source } from '../questions/settle.ts';
import type { Catalog } from '../run/session.ts';
import type { Layer, Settings } from './settings.ts';

/** Keys that `--save` writes. Knowing them spares loading every generator to check a typical settings file. */
const usualKeys = ['project', 'license', 'holder', 'homepage', 'guide', 'language', 'vendor', 'registry'];

async function checkOtherKey(spelling: string, catalog: Catalog): Promise<void> {
  if (usualKeys.includes(spelling)) return;
  const recipes = await Promise.all(Object.values(catalog).map((load) => load()));
  if (recipes.some(({ questions }) => keyFor(spelling, questions))) return;
  throw unknownKey(spelling, [...new Set(recipes.flatMap(({ questions }) => Object.keys(questions)))]);
}

async function sourceFor(
  layer: Layer,
  origin: Source['origin'],
  questions: Questions,
  catalog: Catalog,
): Promise<Source> {
  const answers: Record<string, Raw | undefined> = {};
  for (const [spelling, raw] of Object.entries(layer.answers)) {
    const key = keyFor(spelling, questions);
    if (key === undefined) await naming(layer.name, () => checkOtherKey(spelling, catalog));
    else if (!questions[key]?.positional) answers[key] = raw;
  }
  return { origin, name: layer.name, answers };
}

const sourcesByQuestions = perObject((_: Settings) => new Map<Questions, Promise<Source[]>>());

/** What the settings say to these questions. A key that no generator has is an error. */
export function settingsSources(settings: Settings, questions: Questions, catalog: Catalog): Promise<Source[]> {
  const known = sourcesByQuestions(settings);
  const sources =
    known.get(questions) ??
    Promise.all([
      ...settings.project.map((layer) => sourceFor(layer, 'settings', questions, catalog)),
      ...settings.user.map((layer) => sourceFor(layer, 'user', questions, catalog)),
    ]);
  known.set(questions, sources);
  return sources;
}
