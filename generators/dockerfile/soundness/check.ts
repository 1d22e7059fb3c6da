// The rule for every stack: the image starts, or the run says why it will not.
import { UsageError } from '../../text/errors.ts';
import { quoted } from '../../text/phrases.ts';
import { warnOfUnbuiltAssets } from '../assets/folder.ts';
import { debianPrograms, packagesProviding } from '../debian.ts';
import type { Image, Stack, StackScope } from '../stack.ts';
import { warnOfKeysNamed, warnOfUnwrittenSettings } from './own-settings.ts';
import { type StartNeeds, startNeeds } from './start.ts';
import { unknownStackOf } from './unknown-stacks.ts';

/** The programs that only one of our other stacks brings. */
const runtimes: Readonly<Record<string, RegExp>> = {
  bun: /^bunx?$/,
  deno: /^deno$/,
  go: /^go$/,
  java: /^(java|mvn|gradle)$/,
  node: /^(node|npm|npx)$/,
  python: /^(python[\d.]*|gunicorn|uvicorn)$/,
  rust: /^cargo$/,
};

function languageOf(program: string): string | undefined {
  return Object.keys(runtimes).find((language) => runtimes[language]?.test(program));
}

function lacking({ programs }: StartNeeds, { contents }: Image): string[] {
  return programs.filter((program) => !debianPrograms.includes(program) && !contents.programs.includes(program));
}

/** The image with what its start command needs, as far as Debian's tools and the project's own files can supply it. */
export async function completed(image: Image, scope: StackScope): Promise<Image> {
  const needs = await startNeeds(scope, image.contents);
  const tools = lacking(needs, image).filter(
    (name) => !languageOf(name) && packagesProviding((item) => item === name)[0],
  );
  return {
    ...image,
    contents: { ...image.contents, programs: [...image.contents.programs, ...tools] },
    packages: [...new Set([...(image.packages ?? []), ...packagesProviding((name) => tools.includes(name))])],
    needed: [...new Set([...image.needed, ...needs.files])],
  };
}

/** Whether the run stage installs it by name, as `--apt-package` or a team's own template may. */
function installs(dockerfile: string, program: string): boolean {
  const stage = dockerfile.slice(dockerfile.lastIndexOf('\nFROM ')).replaceAll('\\\n', '');
  const steps = stage.split('\n').filter((line) => /^(RUN|COPY|ADD) /.test(line));
  return steps.some((line) => line.split(/[^\w.+]+/).includes(program));
}

async function checkProgram(program: string, stack: Stack, scope: StackScope): Promise<void> {
  const { answers, warn } = scope;
  const unknown = unknownStackOf(program);
  const other = languageOf(program) === answers.language ? undefined : languageOf(program);
  if (!unknown && !other) {
    warn(
      `nothing shows that the image has ${quoted(program)}, which the command starts; add it to the dependencies or to --apt-package`,
    );
    return;
  }
  const fault = unknown
    ? `runs ${program}, and ${unknown} is not supported`
    : `runs ${program}, which a ${answers.language} image does not have`;
  const advice = other ? `give --language ${other}, or another --command` : 'give another --command';
  const detected = await stack.detectCommand?.(scope);
  // Whoever gives a command of their own may add its program by hand.
  if (detected && 'value' in detected && detected.value === answers.command) {
    throw new UsageError(`${detected.source} ${fault}; ${advice}`);
  }
  warn(`the image will not start: the command ${fault}; ${advice}`);
}

export async function checkSoundness(dockerfile: string, image: Image, stack: Stack, scope: StackScope): Promise<void> {
  const { answers, warn } = scope;
  const needs = await startNeeds(scope, image.contents);
  for (const program of lacking(needs, image)) {
    if (!installs(dockerfile, program)) await checkProgram(program, stack, scope);
  }
  for (const file of needs.missing) {
    warn(
      `the image will not start: the command needs ${quoted(file)}, which is not in the project, and no build step makes it`,
    );
  }
  for (const file of needs.leftBehind) {
    warn(
      `the image will not start: the command needs ${quoted(file)}, which it does not hold; see the detected command`,
    );
  }
  warnOfUnwrittenSettings(scope);
  warnOfKeysNamed(scope, image.contents);
  await warnOfUnbuiltAssets(scope);
  // Where a port can be detected and there is none, that was the user's choice.
  if (image.contents.server && !answers.port && !(await stack.detectPort?.(scope))) {
    warn(`${image.contents.server} has a server, but no port was found; give --port`);
  }
}

/** `essentials` are pieces of text by what they are for. The built-in templates write them all. */
export function checkTemplates(
  dockerfile: string,
  essentials: Readonly<Record<string, string>>,
  { warn }: StackScope,
): void {
  for (const [purpose, piece] of Object.entries(essentials)) {
    if (dockerfile.includes(piece)) continue;
    warn(`your own Dockerfile templates leave out ${purpose}; compare them with the built-in ones, or remove them`);
  }
}
