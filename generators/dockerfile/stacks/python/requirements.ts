import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { UsageError } from '../../../text/errors.ts';
import { isInside } from '../../project/folders.ts';

export interface Requirement {
  /** Normalised: lower case, with `-` between its words. */
  readonly name: string;
  readonly extras: readonly string[];
  /** Set if exactly one version will do. */
  readonly pinned: string | undefined;
  /** The ends of its range, where it has them. In the upper one, 999 stands for any number. */
  readonly oldest?: string | undefined;
  readonly newest?: string | undefined;
  readonly fromGit: boolean;
}

export interface RequirementsFile {
  /** The file, and then those that it includes. */
  readonly files: readonly string[];
  readonly requirements: readonly Requirement[];
  /** Whether it installs one of the project's own folders or files. */
  readonly needsSources: boolean;
}

const usualFiles = [
  'requirements/production.txt',
  'requirements/prod.txt',
  'requirements-production.txt',
  'requirements-prod.txt',
  'requirements.lock',
  'requirements.txt',
  'requirements/base.txt',
];

export function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

function newestIn(range: string): string | undefined {
  const [, operator, version] = /(<=?|~=?|\^|==) *(\d+(?:\.\d+)*)/.exec(range) ?? [];
  if (!version || operator === '<=') return version;
  const parts = version.replace(operator === '<' ? /(\.0)+$/ : /$/, '').split('.');
  if (operator === '<') return [...parts.slice(0, -1), Number(parts.at(-1)) - 1, 999].join('.');
  const fixed = { '~=': -1, '~': 2, '^': parts[0] === '0' ? 2 : 1 }[operator ?? ''];
  return [...parts.slice(0, fixed), 999].join('.');
}

/** For a range in PEP 440's terms, or in Poetry's. */
export function endsOf(range: string): Pick<Requirement, 'oldest' | 'newest'> {
  return { oldest: /(?:>=?|~=?|\^|==) *(\d+(?:\.\d+)*)/.exec(range)?.[1], newest: newestIn(range) };
}

/** The parts of a PEP 508 line that matter to an image. */
export function parseRequirement(line: string): Requirement[] {
  const [, name, extras = '', rest = ''] = /^\s*([a-z0-9][\w.-]*)\s*(?:\[([^\]]*)\])?(.*)/i.exec(line) ?? [];
  if (!name || /sys_platform *== *['"](win32|darwin)|platform_system *== *['"]Windows/.test(rest)) return [];
  return [
    {
      name: normalName(name),
      extras: extras.split(',').flatMap((extra) => extra.trim() || []),
      pinned: /^[\s(]*===? *(\d[\w.]*)(?![\w.]*\*)/.exec(rest)?.[1],
      ...endsOf(rest.replace(/;.*/, '')),
      fromGit: /\bgit\+/.test(line),
    },
  ];
}

/** With those of the files that it includes. Each file that is read is added to `files`. */
function linesOf(workspace: Workspace, file: string, files: string[]): string[] {
  if (files.includes(file)) return [];
  files.push(file);
  const lines = (workspace.readText(file) ?? '').replaceAll('\\\n', ' ').split('\n');
  return lines.flatMap((written) => {
    const line = written.replace(/(^|\s)#.*/, '').trim();
    const [, option, name] = /^(-r|-c|--requirement|--constraint)[ =]*(?!https?:)(\S+)$/.exec(line) ?? [];
    if (!name) return line ? [line] : [];
    const inner = path.posix.join(path.posix.dirname(file), name);
    if (!isInside(inner) || !workspace.isFile(inner)) {
      throw new UsageError(`${file} includes ${name}, which is not in this folder; mend that line`);
    }
    const included = linesOf(workspace, inner, files);
    return /^--?r/.test(option ?? '') ? included : [];
  });
}

/** The requirements for production, where the project keeps them in a file. */
export function readRequirements(workspace: Workspace): RequirementsFile | undefined {
  const file = usualFiles.find((name) => workspace.isFile(name));
  if (!file) return undefined;
  const files: string[] = [];
  const lines = linesOf(workspace, file, files).map((line) => line.replace(/^(-e|--editable)[ =]*/, ''));
  const needsSources = lines.some((line) => /^(\.|[\w-]+\/|(-f|--find-links)[ =]*(?!https?:)\S)|\bfile:/.test(line));
  return { files, requirements: lines.flatMap(parseRequirement), needsSources };
}
