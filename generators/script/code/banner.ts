import type { HeaderAnswers } from '../../lib/license/header.ts';
import { spdxText } from '../../lib/license/texts.ts';
import type { Render } from '../../lib/recipe.ts';
import type { ShellGuide } from '../../lib/shell/guide.ts';
import { wrap } from '../../lib/text/phrases.ts';
import { comment } from './quote.ts';

/** The license banner as comment lines without a final line break, if the guide has one for this license. */
export function licenseBanner(
  guide: ShellGuide,
  { year, holder, license }: Omit<HeaderAnswers, 'homepage'>,
  render: Render,
): string | undefined {
  if (!guide.banner || !guide.licenses?.includes(license)) return undefined;
  const copyright = comment(`Copyright (c) ${year} ${holder}`, guide.columns).join('\n');
  const [_title, _copyright, ...paragraphs] = spdxText(license)?.trim().split(/\n\n+/) ?? [];
  // These widths break the lines where the guide does.
  const terms = paragraphs.map((text, index) => wrap(text.replace(/\s+/g, ' '), index === 0 ? 77 : 76));
  return render(guide.banner, { license, copyright, terms }).trimEnd();
}
