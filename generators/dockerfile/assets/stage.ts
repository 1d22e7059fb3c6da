// A stage that runs a front end's build over the whole project. The back end is then built from the result, so it does
// not matter where the output goes.
import path from 'node:path';
import type { Detection } from '../../core/questions/question.ts';
import type { Tool } from '../answers.ts';
import { baseImages, baseImageTable } from '../base-images.ts';
import { buildStageOf } from '../build-stage.ts';
import { copiesOf } from '../project/folders.ts';
import type { Image, StackScope } from '../stack.ts';
import { installOf } from '../stacks/node/install.ts';
import { detectManager } from '../stacks/node/lockfiles.ts';
import { readProject } from '../stacks/node/project.ts';
import { publicValues } from '../stacks/node/public-values.ts';
import { stepsOf } from '../stacks/node/steps.ts';
import { detectNodeVersion } from '../stacks/node/version.ts';

function valueIn(detection: Detection): string | undefined {
  if (!detection) return undefined;
  return 'value' in detection ? String(detection.value) : detection.candidates[0];
}

/** As if the run were for the Node project in `folder`. */
async function nodeScope({ answers, workspace, warn }: StackScope, folder: string): Promise<StackScope> {
  const inner = {
    answers: { ...answers, language: 'node', module: undefined, buildPackages: [] } as const,
    workspace: workspace.at(folder),
    warn: (message: string) => warn(`for the assets: ${message.replace(/; [^;]*--runtime-version.*/, '')}`),
  };
  const tool = (valueIn(await detectManager(inner)) ?? 'npm') as Tool;
  const runtimeVersion = valueIn(await detectNodeVersion(inner)) ?? baseImageTable.node.usual;
  return { ...inner, answers: { ...inner.answers, tool, runtimeVersion } };
}

export async function withAssets(image: Image, outer: StackScope, folder: string): Promise<Image> {
  const scope = await nodeScope(outer, folder);
  const project = await readProject(scope.workspace);
  const { manager, logins, inputs, debianPackages, ignored } = await installOf(scope, project, project.root, folder);
  const steps = stepsOf(manager, project, project.root);
  const fromRoot = (file: string): string => (file.startsWith('**') ? file : path.posix.join(folder, file));
  const needs = {
    buildPackages: debianPackages,
    buildEnv: manager.env ?? {},
    buildValues: publicValues(scope, project.root),
    secrets: logins.secrets,
  };
  const assets = {
    ...buildStageOf(needs, scope),
    image: baseImages(scope.answers, undefined, scope.warn).buildImage,
    folder: path.posix.join('/app', folder),
    manager,
    inputs: copiesOf(outer.workspace, inputs.map(fromRoot)).map((files) => [
      ...files.slice(0, -1),
      path.posix.join('/app', files.at(-1) ?? ''),
    ]),
    install: steps.install,
    finish: [...steps.finish, 'find /app -name node_modules -prune -exec rm -rf {} +'],
  };
  return {
    ...image,
    data: { ...image.data, assets },
    otherSecrets: logins.secrets,
    essentials: { ...image.essentials, 'the stage that builds the assets': 'COPY --from=assets' },
    ignored: [...new Set([...image.ignored, ...ignored.map(fromRoot)])],
    needed: [...image.needed, ...inputs.map(fromRoot)],
  };
}
