import { naming } from '../errors.ts';
import type { Workspace } from '../files/workspace.ts';
import { ask } from '../questions/ask.ts';
import { asRawList } from '../questions/question.ts';
import { withProperKeys } from '../questions/raw.ts';
import { labelOf, type Settled, type Settling, type Source, settle } from '../questions/settle.ts';
import type { AnyRecipe, PlannedFile, PlanTools, Render } from '../recipe.ts';
import { readSettings, type Settings } from '../settings/settings.ts';
import { settingsSources } from '../settings/sources.ts';
import { renderer } from '../templates/render.ts';
import type { Session } from './session.ts';
import { projectAnswersOf, settleSharing } from './shared-answers.ts';

/** One recipe, answered and planned. */
export interface Run {
  readonly recipe: AnyRecipe;
  readonly workspace: Workspace;
  readonly settled: Settled;
  /** All that it writes, with paths from its own workspace. */
  readonly files: readonly PlannedFile[];
  /** The runs that it composed. */
  readonly parts: readonly Run[];
  readonly findings: readonly string[];
  readonly afterwards: readonly string[];
}

export interface RunOptions extends Pick<Settling, 'sources' | 'workspace' | 'briefly' | 'inherited'> {
  /** Takes the recipe's warnings. Default: the log. */
  readonly warn?: (message: string) => void;
  /** Default: it warns. */
  readonly outdates?: PlanTools['outdates'];
  /** Default: those found from the workspace. */
  readonly settings?: Settings;
  /** Put before a fault in the plan, to tell one entry of a list from the others. */
  readonly label?: string | undefined;
}

const renderers = new WeakMap<Settings, Render>();

function rendererFor(settings: Settings, session: Session): Render {
  const render = renderers.get(settings) ?? renderer(settings.templateFolders, session.workspace, session.log.warn);
  renderers.set(settings, render);
  return render;
}

function explain(recipe: AnyRecipe, { details }: Settled, { log }: Session): void {
  for (const [key, question] of Object.entries(recipe.questions)) {
    const answer = details.get(key);
    if (!answer) continue;
    const { origin, place, stored, raw } = answer;
    const items = asRawList(question.kind === 'file' && !String(raw).includes('\n') ? raw : stored);
    const value = items.map((item) => (typeof item === 'string' && !item.includes('\n') ? item : JSON.stringify(item)));
    const from = { flag: 'command line', prompt: 'asked', default: 'default' }[origin as string] ?? place;
    const line = `${labelOf(key, question)} ${value.join(', ') || "''"} (${from})`;
    if (recipe.announces && origin === 'detected') log.note(`Detected ${line}`);
    else log.detail(`Using ${line}`);
  }
}

export async function runRecipe(recipe: AnyRecipe, options: RunOptions, session: Session): Promise<Run> {
  const { log, prompter, catalog } = session;
  const { workspace, label, warn = log.warn } = options;
  const settings = options.settings ?? (await readSettings(workspace));
  const settling: Settling = {
    sources: [...options.sources, ...(await settingsSources(settings, recipe.questions, catalog))],
    workspace,
    warn,
    briefly: options.briefly ?? false,
    inherited: options.inherited,
    ask: prompter && ((asking) => ask(asking, prompter)),
  };
  // `--verbose` names each answer's own source.
  const settled = await (log.verbose ? settle(recipe.questions, settling) : settleSharing(recipe, settling));
  if (log.verbose || recipe.announces) explain(recipe, settled, session);
  const parts: Run[] = [];
  const findings: string[] = [];
  const afterwards: string[] = [];
  const tools: PlanTools = {
    workspace,
    render: rendererFor(settings, session),
    warn,
    note: log.note,
    outdates: options.outdates ?? ((_path, warning) => warn(`${warning}, as with ${session.commandLine('update')}`)),
    progress: log.progress,
    finding: (line) => findings.push(line),
    afterwards: (message) => afterwards.push(message),
    async compose(part, answers, planned = []) {
      const source: Source = { origin: 'given', name: part.name, answers: withProperKeys(answers, part.questions) };
      const run = await runRecipe(
        part,
        {
          sources: [source],
          workspace: planned.length > 0 ? workspace.with(planned) : workspace,
          settings,
          warn,
          briefly: true,
          inherited: projectAnswersOf(settled),
        },
        session,
      );
      parts.push(run);
      return [...run.files];
    },
  };
  const plan = async (): Promise<readonly PlannedFile[]> => recipe.plan(settled.answers, tools);
  const files = await (label ? naming(label, plan) : plan());
  return { recipe, workspace, settled, files, parts, findings, afterwards };
}
