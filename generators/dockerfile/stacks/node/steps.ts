import { quote } from '../../quote.ts';
import type { Framework } from './framework.ts';
import { type Manager, npmDelete } from './managers.ts';
import { buildOrder, dependenciesOf, type NodeProject, type Package, scriptOf, uses } from './project.ts';

/** The commands of the build stage's two `RUN` lines. */
export interface Steps {
  /** Sees only the manifests. */
  readonly install: readonly string[];
  /** Sees the sources too. */
  readonly finish: readonly string[];
  /** Whether build output is made anew. If not, what the project holds of it may be all that there is. */
  readonly builds: boolean;
  /** Whether any of the project's scripts runs, and so may add files. */
  readonly runsScripts: boolean;
  readonly prunes: boolean;
  /** Whether pruning is a new install. Its packages then stay in the first one's layer, as a cache may be empty. */
  readonly reinstalls: boolean;
  /** Whether the project's own install scripts are held back from `install`. */
  readonly defersScripts: boolean;
}

const installScripts = ['preinstall', 'install', 'postinstall', 'prepublish', 'prepare'];
const onlyForDevelopers =
  /husky|lefthook|simple-git-hooks|git-hooks|pre-commit|only-allow|is-ci|^git config|^(echo|true|exit)\b/;

function stepsIn(member: Package, script: string): string[] {
  return (scriptOf(member, script)?.split(/&&|\|\||;/) ?? []).map((step) => step.trim()).filter(Boolean);
}

/** Such a script may change node_modules, as patch-package does, so it must run whenever that is laid out again. */
function worksInProduction(member: Package, script: string): boolean {
  const programs = stepsIn(member, script).map((step) => step.replace(/^npx /, '').split(' ')[0] ?? '');
  return script === 'postinstall' && programs.every((program) => Object.hasOwn(dependenciesOf(member), program));
}

function removal(
  manager: Manager,
  members: readonly Package[],
  isRemoved: (member: Package, script: string) => boolean,
): string[] {
  return members.flatMap((member) => {
    const scripts = installScripts.filter((script) => scriptOf(member, script) && isRemoved(member, script));
    if (scripts.length === 0) return [];
    const keys = scripts.map((script) => `scripts.${script}`).join(' ');
    const prefix = member.folder === '.' ? '' : ` --prefix ${quote.word(member.folder)}`;
    return manager.forget?.(keys, member.folder) ?? npmDelete(member, keys) + prefix;
  });
}

/** Prisma makes its client from the schema, which is not there yet when the dependencies are installed. */
function needsPrismaClient(member: Package): boolean {
  const isScripted = [...installScripts, 'prebuild', 'build'].some((name) =>
    scriptOf(member, name)?.includes('generate'),
  );
  return uses(member, 'prisma') && uses(member, '@prisma/client') && !isScripted;
}

interface Wishes extends Pick<Framework, 'buildPrefix' | 'substitute'> {
  /** What to remove at the end. Nothing is removed or pruned where only the build's output ships. */
  readonly leftovers?: readonly string[] | undefined;
  /** Whether the development dependencies stay. */
  readonly shipsTools?: boolean;
}

export function stepsOf(
  manager: Manager,
  { root, members }: NodeProject,
  target: Package,
  { leftovers, shipsTools = false, buildPrefix = '', substitute }: Wishes = {},
): Steps {
  const all = [root, ...members];
  // A root that has a build script builds its members itself.
  const built = target === root && scriptOf(root, 'build') ? [root] : buildOrder(target, members);
  const scripts = [...new Set([root, ...built])].flatMap((member) =>
    installScripts
      .filter((script) => stepsIn(member, script).some((step) => !onlyForDevelopers.test(step)))
      .filter((script) => !/^(npm run|bun run|pnpm( run)?|yarn( run)?) build$/.test(scriptOf(member, script) ?? ''))
      // npm runs preinstall and postinstall along with install.
      .filter((script) => !(/^(pre|post)install$/.test(script) && scriptOf(member, 'install')))
      .map((script) => manager.run(script, member)),
  );
  const builds = built
    .filter((member) => scriptOf(member, 'build'))
    .map((member) => (member === target ? buildPrefix : '') + manager.run('build', member));
  const clients = built.filter(needsPrismaClient).map((member) => manager.exec('prisma generate', member));
  const swap = substitute ? [manager.add(substitute.spec, target), substitute.edit] : [];
  const build = [...swap, ...clients, ...scripts, ...builds];
  const production = build.length === 0 && !shipsTools ? manager.installProduction : undefined;
  const deferral = removal(manager, all, () => true);
  const beforePrune = manager.pruneRunsScripts
    ? removal(manager, all, (member, key) => !worksInProduction(member, key))
    : [];
  const prunes = !production && !shipsTools && manager.prune.length > 0 && leftovers !== undefined;
  const tidy = leftovers?.map(quote.word).join(' ');
  return {
    install: [...deferral, production ?? manager.install],
    finish: [...build, ...(prunes ? [...beforePrune, ...manager.prune] : []), ...(tidy ? [`rm -rf ${tidy}`] : [])],
    builds: builds.length > 0 || scripts.some((command) => / run prepare\b/.test(command)),
    runsScripts: build.length > 0,
    prunes,
    reinstalls: prunes && manager.pruneRunsScripts,
    defersScripts: deferral.length > 0,
  };
}
