import { UsageError } from '../errors.ts';
import { loadDependency } from '../package.ts';
import { quoted } from '../text/phrases.ts';

export const proprietary = 'LicenseRef-Proprietary';

/** The canonical spelling of an SPDX id. */
export async function parseLicense(text: string): Promise<string> {
  if (/^(proprietary|unlicensed)$/i.test(text) || text === proprietary) return proprietary;
  const id = loadDependency<string[]>('spdx-license-ids').find((known) => known.toLowerCase() === text.toLowerCase());
  if (!id) throw new UsageError(`${quoted(text)} is not an SPDX id; give one such as MIT, or proprietary`);
  return id;
}
