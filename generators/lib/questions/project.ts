import path from 'node:path';
import { UsageError } from '../errors.ts';
import { parseLicense, searchLicenses } from '../license/expression.ts';
import { detectHomepage, detectLicense, detectName, projectFolder } from '../project/identity.ts';
import { quoted } from '../text/phrases.ts';
import type { Questions } from './question.ts';

/** The answers that every generator has. Each text is one line. */
export interface ProjectAnswers {
  readonly project: string;
  /** A canonical SPDX expression. */
  readonly license: string;
  readonly holder: string;
  readonly homepage: string | undefined;
  readonly year: string;
  readonly description: string | undefined;
}

export function defaultHolder(project: string): string {
  return `Contributors to ${project}`;
}

function parseYears(text: string): string {
  const [, first, last] = /^(\d{4})(?: ?[-–] ?(\d{4}))?$/.exec(text) ?? [];
  if (!first || (last && last < first)) {
    throw new UsageError(`${quoted(text)} is not a year or a range of years; write it as 2026 or 2019-2026`);
  }
  return last && last !== first ? `${first}-${last}` : first;
}

function currentYear(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return String(new Date().getFullYear());
  if (!/^\d{1,11}$/.test(epoch)) {
    throw new UsageError(`SOURCE_DATE_EPOCH is ${quoted(epoch)}, not a count of seconds; mend it, or give --year`);
  }
  return String(new Date(Number(epoch) * 1000).getUTCFullYear());
}

/** An http or https address without a user name or password. */
export function parseWebAddress(text: string): string {
  const address = text.replace(/^([a-z+]+:\/\/)[^/]*@/i, '$1');
  if (!/^https?:\/\/[^\s/]\S*$/i.test(address) || !URL.canParse(address)) {
    throw new UsageError(`${quoted(address)} is not a web address; write it as https://example.org/project`);
  }
  return address;
}

export const projectQuestions: Questions<ProjectAnswers> = {
  project: {
    kind: 'text',
    placeholder: 'NAME',
    help: "The project's name. Default: detected, else the folder's name",
    prompt: 'Project name',
    required: true,
    saved: true,
    detect: ({ workspace }) => detectName(workspace),
    default: ({ workspace }) => path.basename(workspace.absolute(projectFolder(workspace))),
  },
  license: {
    kind: 'text',
    placeholder: 'EXPR',
    help: 'An SPDX id or expression such as MIT, or proprietary. Default: detected',
    prompt: 'License',
    required: true,
    saved: true,
    detect: ({ workspace }) => detectLicense(workspace),
    parse: parseLicense,
    search: searchLicenses,
  },
  holder: {
    kind: 'text',
    help: "The copyright holder. Default: 'Contributors to <project>'",
    saved: true,
    default: ({ answers }) => defaultHolder(answers.project),
  },
  homepage: {
    kind: 'text',
    placeholder: 'URL',
    help: "The project's web address. Default: detected",
    saved: true,
    detect: ({ workspace }) => detectHomepage(workspace),
    parse: parseWebAddress,
  },
  year: {
    kind: 'text',
    placeholder: 'YEARS',
    help: 'The copyright year, or a range such as 2019-2026. Default: this year',
    pinned: true,
    default: ({ workspace }) => workspace.memo('year', currentYear),
    parse: parseYears,
  },
  description: { kind: 'text', help: 'One sentence about the thing generated' },
};
