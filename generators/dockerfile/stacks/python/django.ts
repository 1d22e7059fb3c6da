import path from 'node:path';
import type { Workspace } from '../../../core/files/workspace.ts';
import { listing } from '../../../text/phrases.ts';
import { subfolders } from '../../project/folders.ts';
import type { StackScope } from '../../stack.ts';

export interface DjangoSite {
  /** The folder of manage.py, from the package's folder. */
  readonly folder: string;
  /** The package that holds wsgi.py or asgi.py. */
  readonly module: string;
  readonly hasAsgi: boolean;
  /** Whether it is meant for ASGI, whatever servers the project has. */
  readonly isAsync: boolean;
  /** The settings module for production, where there are several. */
  readonly production: string | undefined;
  /** Whether the settings that manage.py names switch the debug pages on. */
  readonly debugs: boolean;
  /** The text of its settings files. */
  readonly settings: string;
  /** That of the one for production alone. */
  readonly productionSettings: string;
  /** Whether there are more beside them, such as `settings_prod.py`, which a variable may choose. */
  readonly hasOtherSettings: boolean;
}

function settingsIn(workspace: Workspace, folder: string): string {
  const parts = workspace.list(`${folder}/settings`).filter(({ name }) => /^(?!test|dev|local).*\.py$/.test(name));
  return ['settings.py', ...parts.map(({ name }) => `settings/${name}`)]
    .map((file) => workspace.readText(`${folder}/${file}`) ?? '')
    .join('\n')
    .replace(/^\s*#.*/gm, '');
}

export function djangoSite(workspace: Workspace): DjangoSite | undefined {
  const folder = ['.', ...subfolders(workspace, '.')].find((name) => workspace.isFile(`${name}/manage.py`));
  if (folder === undefined) return undefined;
  const manage = workspace.readText(`${folder}/manage.py`) ?? '';
  const named = /DJANGO_SETTINGS_MODULE['"]\s*,\s*['"]([\w.]+?)\.settings\b/.exec(manage)?.[1];
  const has = (module: string, file: string): boolean =>
    workspace.isFile(path.posix.join(folder, ...module.split('.'), file));
  const module = [
    ...(named ? [named] : []),
    ...subfolders(workspace, folder).map((name) => path.posix.basename(name)),
  ].find((name) => has(name, 'wsgi.py') || has(name, 'asgi.py'));
  if (!module) return undefined;
  const settings = settingsIn(workspace, path.posix.join(folder, ...module.split('.')));
  const hasAsgi = has(module, 'asgi.py');
  const isAsync = hasAsgi && (!has(module, 'wsgi.py') || /^ASGI_APPLICATION\b/m.test(settings));
  const production = ['settings/production', 'settings/prod']
    .filter((name) => has(module, `${name}.py`))
    .map((name) => `${module}.${name.replace('/', '.')}`)[0];
  const usual = /DJANGO_SETTINGS_MODULE['"]\s*,\s*['"]([\w.]+)/.exec(manage)?.[1]?.replaceAll('.', '/');
  const debugs = /^DEBUG *= *True\b/m.test(workspace.readText(`${folder}/${usual}.py`) ?? settings);
  const productionSettings =
    (production && workspace.readText(`${folder}/${production.replaceAll('.', '/')}.py`)) ?? '';
  const beside = workspace.list(path.posix.join(folder, ...module.split('.')));
  const hasOtherSettings = beside.some(({ name }) => /settings_|_settings|^(prod|deploy)/.test(name));
  return { folder, module, hasAsgi, isAsync, production, debugs, settings, productionSettings, hasOtherSettings };
}

const choosesOther = /postgres|postgis|mysql|oracle|heroku|database_url|\.db(_url)?\(|import \*/i;
/** Other settings, such as those for search, name engines too. */
const otherEngine = /\bDATABASES\b(?:.|\n+[ \t])*?ENGINE['"]\]?\s*[:=]\s*(?!\s|['"]django.db.backends.sqlite3)/;
const forTests = /^if .*\btest.*:\n(?:(?:[ \t].*)?\n)*/gim;

/** `always` where nothing in the settings can choose another database. */
export function sqliteUse(site: DjangoSite): 'always' | 'maybe' | undefined {
  const own = /^DATABASES\b/m.test(site.productionSettings) ? site.productionSettings : site.settings;
  const settings = `${own}\n`.replace(forTests, '');
  if (!/backends\.sqlite3|sqlite:\//.test(settings)) return undefined;
  return site.hasOtherSettings || choosesOther.test(settings) || otherEngine.test(settings) ? 'maybe' : 'always';
}

/** The variables without which the settings cannot be loaded. */
export function requiredVariables({ settings }: DjangoSite): string[] {
  const reads = /\benviron\[['"](\w+)['"]\](?! *=[^=])|\b(?:env(?:\.\w+)?|config)\(\s*['"]([A-Z_]+)['"]\s*\)/g;
  const names = [...settings.matchAll(reads)].map(([, plain, wrapped]) => plain ?? wrapped ?? '');
  // What a branch reads after testing for it is not required.
  const isTested = (name: string): boolean => new RegExp(`['"]${name}['"] in |if .*['"]${name}['"]`).test(settings);
  const database = /\benv\.db(_url)?\(\)/.test(settings) ? ['DATABASE_URL'] : [];
  return [...new Set([...names.filter((name) => !isTested(name)), ...database])];
}

/** The variables that start the site with its settings for production. What only the user can supply is a warning. */
export function djangoEnv({ answers, warn }: StackScope, site: DjangoSite): Record<string, string> {
  const isGiven = (name: string): boolean => answers.variables.some((variable) => variable.name === name);
  const required = requiredVariables(site).filter((name) => !isGiven(name));
  if (required.length > 0) {
    warn(`Django's settings need ${listing(required, 'and')}; set that when the container starts, with --env`);
  }
  const sqlite = sqliteUse(site);
  if (sqlite && !answers.command?.includes('migrate')) {
    warn(
      "the image has no database, so with SQLite Django finds no tables; run 'manage.py migrate' first in --command",
    );
  } else if (sqlite === 'always') {
    warn("Django's SQLite database goes with the container; to keep the data, put it in a folder that is a volume");
  }
  const refusesAll = /^DEBUG *= *False\b/m.test(site.settings) && /^ALLOWED_HOSTS *= *\[\]/m.test(site.settings);
  if (refusesAll && site.settings.split('ALLOWED_HOSTS').length === 2) {
    warn("Django's ALLOWED_HOSTS is empty and DEBUG is off, so it refuses every request; name the site's hosts there");
  }
  if (site.production) return { DJANGO_SETTINGS_MODULE: site.production };
  if (!isGiven('DJANGO_SETTINGS_MODULE') && site.debugs) {
    warn(
      "Django's settings have DEBUG = True, which shows visitors the code; give --set-env DJANGO_SETTINGS_MODULE=NAME, or turn it off",
    );
  }
  return {};
}
