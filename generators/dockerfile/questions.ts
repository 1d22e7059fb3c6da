import type { Detection, Questions } from '../core/questions/question.ts';
import { detectDescription, detectRepository, detectVersion } from '../subjects/project/identity.ts';
import { parseWebAddress, projectQuestions } from '../subjects/project/questions.ts';
import { UsageError } from '../text/errors.ts';
import { listing, quoted } from '../text/phrases.ts';
import { type DockerfileAnswers, imageLanguages, type Language, type Tool, toolsOf } from './answers.ts';
import { detectAssets, parseAssets } from './assets/folder.ts';
import { baseImageTable } from './base-images.ts';
import { parseCommand, portIn, usesPort } from './command.ts';
import { detectLanguage, languageOfSubfolder } from './language.ts';
import type { Stack, StackScope } from './stack.ts';
import { stacks } from './stacks/list.ts';
import { parseHealthcheck, parsePackage, parsePort, parseRegistry, parseRuntimeVersion } from './values.ts';
import { variablesQuestion } from './variables.ts';

const usualPort = '8080';
const usualTools: Readonly<Partial<Record<Language, Tool>>> = { java: 'maven', node: 'npm', python: 'pip' };

function fromStack(detector: Exclude<keyof Stack, 'plan'>): (scope: StackScope) => Promise<Detection> {
  return async (scope) => (await stacks[scope.answers.language]()).stack[detector]?.(scope);
}

function parseTool(text: string, { answers: { language } }: StackScope): Tool {
  const tools: readonly Tool[] = toolsOf[language];
  const tool = tools.find((name) => name === text.toLowerCase());
  if (tool) return tool;
  throw new UsageError(
    `${quoted(text)} is not a tool for ${language}; ${tools.length > 0 ? `use ${listing(tools)}` : 'leave it out'}`,
  );
}

async function detectPort(scope: StackScope): Promise<Detection> {
  const { command = '', variables } = scope.answers;
  const spelled = portIn(command);
  if (spelled) return { value: spelled, source: 'the command' };
  const variable = variables.find(({ name }) => name === 'PORT');
  return variable ? { value: variable.value, source: '--set-env PORT' } : fromStack('detectPort')(scope);
}

export const questions: Questions<DockerfileAnswers> = {
  ...projectQuestions,
  description: {
    kind: 'text',
    help: "One sentence about the image. Default: the project's",
    more: 'Description',
    detect: ({ workspace }) => detectDescription(workspace),
  },
  language: {
    kind: 'choice',
    choices: imageLanguages,
    help: "The project's language. Default: detected",
    prompt: 'Language',
    required: true,
    saved: true,
    pinned: true,
    binding: true,
    imply: languageOfSubfolder,
    detect: detectLanguage,
  },
  tool: {
    kind: 'text',
    placeholder: 'NAME',
    help: 'The build tool: maven or gradle; npm, pnpm, yarn or bun; uv, poetry or pip. Default: detected',
    detect: fromStack('detectTool'),
    default: ({ answers }) => usualTools[answers.language],
    parse: parseTool,
  },
  module: {
    kind: 'text',
    placeholder: 'NAME',
    help: 'The module, workspace member, binary or script to ship. Default: detected',
    pinned: true,
    detect: fromStack('detectModule'),
  },
  runtimeVersion: {
    kind: 'text',
    placeholder: 'V',
    help: "The language's version. Default: detected, else a current one",
    detect: fromStack('detectRuntimeVersion'),
    default: ({ answers }) => baseImageTable[answers.language].usual,
    parse: parseRuntimeVersion,
  },
  assets: {
    kind: 'text',
    placeholder: 'FOLDER',
    help: "The Node project that builds a Python, Go or Java program's assets, or none. Default: detected",
    detect: detectAssets,
    parse: parseAssets,
  },
  command: {
    kind: 'text',
    help: 'The command that the container runs, in which $PORT stands for the port. Default: detected',
    prompt: 'Command that the container runs',
    askIf: () => false,
    detect: fromStack('detectCommand'),
    async parse(text) {
      await parseCommand(text);
      return text;
    },
  },
  variables: variablesQuestion({
    flag: 'set-env',
    help: 'An environment variable to set in the image',
    instruction: 'ENV',
    exposure: (name) =>
      `anyone who has the image can read ${name}; set a secret when the container starts, not with --set-env`,
  }),
  port: {
    kind: 'text',
    placeholder: 'N',
    help: 'The port to expose, or none. Default: detected',
    prompt: 'Port to expose, or none',
    askIf: ({ answers }) => answers.language !== 'shell',
    standIn: usualPort,
    detect: detectPort,
    default: ({ answers }) => (usesPort(answers.command ?? '') ? usualPort : 'none'),
    parse: parsePort,
  },
  healthcheck: {
    kind: 'text',
    placeholder: 'PATH',
    help: 'The path that a HEALTHCHECK requests, or none. Default: detected',
    detect: (scope) => (scope.answers.port ? fromStack('detectHealthcheck')(scope) : undefined),
    parse: parseHealthcheck,
  },
  packages: {
    kind: 'words',
    flag: 'apt-package',
    prompt: 'Debian packages that it needs, with commas',
    more: 'Debian packages',
    help: 'Debian packages that the program needs when it runs, with commas',
    parse: parsePackage,
  },
  buildPackages: {
    kind: 'words',
    flag: 'build-package',
    help: 'Debian packages that the build needs, with commas',
    parse: parsePackage,
  },
  buildVariables: variablesQuestion({
    flag: 'build-env',
    help: 'A public value that the build needs, as an ARG with that default',
    instruction: 'ARG',
    exposure: (name) =>
      `anyone who has the Dockerfile can read ${name}; give a secret with docker build --secret, not with --build-env`,
  }),
  imageVersion: {
    kind: 'text',
    placeholder: 'V',
    help: "The version label. Default: the project's version",
    detect: ({ workspace }) => detectVersion(workspace),
  },
  vendor: {
    kind: 'text',
    help: 'The vendor label. Default: the holder',
    saved: true,
    default: ({ answers }) => answers.holder,
  },
  documentation: {
    kind: 'text',
    placeholder: 'URL',
    help: 'The documentation label. Default: the homepage',
    default: ({ answers }) => answers.homepage,
    parse: parseWebAddress,
  },
  source: {
    kind: 'text',
    placeholder: 'URL',
    help: "The source label. Default: the repository's address",
    detect: ({ workspace }) => detectRepository(workspace),
    parse: parseWebAddress,
  },
  registry: {
    kind: 'text',
    placeholder: 'PREFIX',
    help: 'A mirror to take base images from, such as mirror.example.org/library',
    saved: true,
    parse: parseRegistry,
  },
};
