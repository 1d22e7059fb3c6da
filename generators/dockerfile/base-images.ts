import type { DockerfileAnswers, Language, Tool } from './answers.ts';

/** The Debian releases on which a line of versions is published, newest first, each with its first version there. */
type Releases = Readonly<Record<string, string>>;

interface Tag {
  readonly version: string;
  readonly release: string;
  readonly tool: Tool | undefined;
  readonly toolVersion: string | undefined;
}

interface Row {
  /** For a project that names no version. */
  readonly usual: string | undefined;
  /** The lines whose images are still rebuilt with fixes. Default: all. */
  readonly maintained?: readonly string[];
  /** Oldest first. Without any, a version is its own tag. */
  readonly lines: readonly (readonly [line: string, releases?: Releases])[];
  build(tag: Tag): string;
  run(tag: Tag): string;
}

const newestRelease = 'trixie';
const debian = ({ release }: Tag): string => `debian:${release}-slim`;
const node = ({ version, release }: Tag): string => `node:${version}-${release}-slim`;
const python = ({ version, release }: Tag): string => `python:${version}-slim-${release}`;
const bun = ({ version }: Tag): string => `oven/bun:${version}-slim`;
const deno = ({ version }: Tag): string => `denoland/deno:debian-${version}`;

function javaBuilder({ version, tool, toolVersion = '9' }: Tag): string {
  if (tool !== 'gradle') return `maven:3-eclipse-temurin-${version}`;
  const needs8 = Number(version) < 17 || (Number.parseInt(toolVersion, 10) < 9 && Number(version) <= 21);
  return `gradle:${needs8 ? 8 : 9}-jdk${version}`;
}

/** Every base image comes from here. Both stages name the same Debian release, so that their C libraries match. */
export const baseImageTable: Readonly<Record<Language, Row>> = {
  java: {
    usual: '21',
    lines: [['8'], ['11'], ['17'], ['21'], ['25'], ['26']],
    build: javaBuilder,
    run: ({ version }) => `eclipse-temurin:${version}-jre`,
  },
  node: {
    usual: '24',
    maintained: ['22', '24', '26'],
    lines: [
      ['16', { bookworm: '16.20.1' }],
      ['18', { bookworm: '18.16.1' }],
      ['20', { trixie: '20.19.5', bookworm: '20.3.1' }],
      ['21', { bookworm: '21' }],
      ['22', { trixie: '22.19', bookworm: '22' }],
      ['23', { bookworm: '23' }],
      ['24', { trixie: '24.7', bookworm: '24' }],
      ['25', { trixie: '25' }],
      ['26', { trixie: '26' }],
    ],
    build: node,
    run: node,
  },
  python: {
    usual: '3.13',
    maintained: ['3.11', '3.12', '3.13', '3.14'],
    lines: [
      ['3.7', { bookworm: '3.7.17' }],
      ['3.8', { bookworm: '3.8.17' }],
      ['3.9', { trixie: '3.9.24', bookworm: '3.9.17' }],
      ['3.10', { trixie: '3.10.19', bookworm: '3.10.12' }],
      ['3.11', { trixie: '3.11.14', bookworm: '3.11.4' }],
      ['3.12', { trixie: '3.12.12', bookworm: '3.12' }],
      ['3.13', { trixie: '3.13.7', bookworm: '3.13' }],
      ['3.14', { trixie: '3.14' }],
    ],
    build: python,
    run: python,
  },
  go: {
    usual: '1.26',
    maintained: ['1.26', '1.27'],
    lines: [
      ['1.21', { bookworm: '1.21' }],
      ['1.22', { bookworm: '1.22' }],
      ['1.23', { bookworm: '1.23' }],
      ['1.24', { trixie: '1.24.7', bookworm: '1.24' }],
      ['1.25', { trixie: '1.25' }],
      ['1.26', { trixie: '1.26' }],
      ['1.27', { trixie: '1.27' }],
    ],
    build: ({ version, release }) => `golang:${version}-${release}`,
    run: debian,
  },
  rust: {
    usual: '1',
    lines: [['1', { trixie: '1.90', bookworm: '1.70' }]],
    build: ({ version, release }) => `rust:${version}-slim-${release}`,
    run: debian,
  },
  shell: { usual: undefined, lines: [], build: debian, run: debian },
  bun: { usual: '1', lines: [], build: bun, run: bun },
  deno: { usual: '2.9.6', lines: [], build: deno, run: deno },
  static: { usual: undefined, lines: [], build: debian, run: debian },
};

/** Below 0 if `a` is older. A part that is missing counts as 0. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => version.split('.').map(Number));
  return [0, 1, 2].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0;
}

/** A tag stands for the newest version that starts with it. */
export function newestOf(tag: string): string {
  return `${tag}.999.999`.split('.').slice(0, 3).join('.');
}

/** The lines of a language that have images, oldest first. */
export function versionLines(language: Language): string[] {
  return baseImageTable[language].lines.map(([line]) => line);
}

/** The tag that exists and is nearest to `wanted`. */
function published(
  language: Language,
  wanted: string,
  warn: (message: string) => void,
): [version: string, release: string] {
  const { lines } = baseImageTable[language];
  if (lines.length === 0) return [wanted, newestRelease];
  const own = lines.find(([line]) => `${wanted}.`.startsWith(`${line}.`));
  const nearest = own ?? lines.find(([line]) => compareVersions(line, wanted) > 0);
  if (!nearest) {
    warn(`${language} ${wanted} is newer than any image known here; check that its tag exists`);
    return [wanted, newestRelease];
  }
  const [line, releases] = nearest;
  const [release = newestRelease] = Object.keys(releases ?? {});
  // A line that lists no releases, as Java's do, is always named whole.
  if (own && (wanted === line || !releases)) return [line, release];
  const exact = own && Object.entries(releases ?? {}).find(([, first]) => compareVersions(first, wanted) <= 0);
  if (exact) return [wanted, exact[0]];
  warn(`${language} ${wanted} has no image on a maintained system, so ${line} is used; see --runtime-version`);
  return [line, release];
}

/** The version that the image has. */
export function versionInImage(language: Language, wanted: string): string {
  return published(language, wanted, () => undefined)[0];
}

/** A tag is rebuilt only while it names the newest release of a maintained line. */
function warnIfFrozen(language: Language, version: string, warn: (message: string) => void): void {
  const { maintained, usual } = baseImageTable[language];
  const line = versionLines(language).find((item) => `${version}.`.startsWith(`${item}.`));
  if (!maintained || !line || maintained.includes(version)) return;
  const current = maintained.includes(line) ? line : usual;
  const fate = current === line ? 'stays without later security fixes' : 'gets no more security fixes';
  warn(`the image of ${language} ${version} ${fate}; to get them, give --runtime-version ${current}`);
}

/** A publisher's images lie beside `library`, which holds the official ones. */
function mirrored(image: string, registry: string | undefined): string {
  if (!registry) return image;
  return `${image.includes('/') ? registry.replace(/\/library$/, '') : registry}/${image}`;
}

export function baseImages(
  { language, runtimeVersion, tool, registry }: DockerfileAnswers,
  toolVersion: string | undefined,
  warn: (message: string) => void,
): { buildImage: string; runImage: string } {
  const [version, release] = runtimeVersion ? published(language, runtimeVersion, warn) : ['', newestRelease];
  warnIfFrozen(language, version, warn);
  const tag = { version, release, tool, toolVersion };
  const row = baseImageTable[language];
  return { buildImage: mirrored(row.build(tag), registry), runImage: mirrored(row.run(tag), registry) };
}
