import { announcing } from '../core/questions/question.ts';
import { type AnyRecipe, defineRecipe } from '../core/recipe.ts';
import { hashHeader } from '../subjects/licensing/header.ts';
import { projectSlug } from '../text/names.ts';
import type { DockerfileAnswers } from './answers.ts';
import { baseImages } from './base-images.ts';
import { buildEssentials, buildStageOf, secretOptions } from './build-stage.ts';
import { ignoreFile } from './ignore-file.ts';
import { labelsOf } from './labels.ts';
import { languagesIn } from './language.ts';
import { siteCommand } from './project/site-server.ts';
import { warnOfTokens } from './project/tokens.ts';
import { questions } from './questions.ts';
import { quote } from './quote.ts';
import { checkSoundness, checkTemplates, completed } from './soundness/check.ts';
import { demandsEnvFile, usesEnvFile } from './soundness/own-settings.ts';
import { stacks } from './stacks/list.ts';
import { startupOf } from './startup.ts';
import { keptOnUpgrade } from './upgrade.ts';

/** A number lets Kubernetes prove that it is not root. This one is above those that hosts give to people. */
const uid = 10_001;

export const dockerfile: AnyRecipe = defineRecipe<DockerfileAnswers>({
  name: 'dockerfile',
  summary: 'Writes a Dockerfile and a .dockerignore for this project.',
  examples: ['', '--port 8080 --set-env LOG_LEVEL=info', "--language node --command 'node server.js' --stdout"],
  async fits(workspace) {
    const [found] = workspace.exists('Dockerfile') ? [] : await languagesIn(workspace);
    return found !== undefined && `Writes a Dockerfile from ${found.marker}`;
  },
  questions: announcing(questions),
  covers: 'folder',
  keptOnUpgrade,
  async plan(answers, tools) {
    const { workspace, render, warn, note } = tools;
    const scope = { answers, workspace, warn };
    const { stack } = await stacks[answers.language]();
    const own = await completed(await stack.plan(scope), scope);
    const image = answers.assets
      ? await (await import('./assets/stage.ts')).withAssets(own, scope, answers.assets)
      : own;
    if (image.packages?.length) note(`Detected a need for the Debian packages ${image.packages.join(', ')}`);
    warnOfTokens(scope, image);
    const header = hashHeader(answers);
    const buildStage = buildStageOf(image, scope);
    const needsEnvFile = demandsEnvFile(image.contents);
    const text = render(image.template, {
      header,
      uid,
      owner: `${uid}:${uid}`,
      quote,
      assets: undefined,
      needsEnvFile,
      ...baseImages(answers, image.toolVersion, warn),
      ...buildStage,
      ...(await startupOf(image, scope)),
      ...labelsOf(answers, warn),
      ...image.data,
    });
    await checkSoundness(text, image, stack, scope);
    const healthcheck = answers.healthcheck && { 'the health check': 'HEALTHCHECK ' };
    const envFile = needsEnvFile && { 'the empty .env file': 'touch .env' };
    const essentials = { ...buildEssentials(buildStage, image), ...healthcheck, ...envFile, ...image.essentials };
    checkTemplates(text, essentials, scope);
    const tag = projectSlug(answers.project) || 'app';
    const publish = answers.port ? ` --publish ${answers.port}:${answers.port}` : '';
    const build = `docker build${secretOptions(image)} --tag ${tag} .`;
    tools.afterwards(`\nTo build and run it:\n  ${build}\n  docker run --rm${publish} ${tag}`);
    if (answers.command !== siteCommand && usesEnvFile(workspace)) {
      tools.afterwards('Your .env file is not in the image; give "docker run" its variables with --env-file .env');
    }
    return [{ path: 'Dockerfile', text }, await ignoreFile(image, header, tools)];
  },
});
