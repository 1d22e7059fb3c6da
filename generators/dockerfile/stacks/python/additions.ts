// What a project needs and does not require, mostly because a package that it leaves unpinned has moved on.
import { listing } from '../../../text/phrases.ts';
import { type Dependencies, isAtLeast, isOlder } from './dependencies.ts';

export interface Addition {
  readonly requirements: readonly string[];
  readonly warning: string;
}

/** Those of `limits` that the project's own range leaves open. */
function limiting(dependencies: Dependencies, reason: string, limits: readonly string[]): Addition[] {
  const requirements = limits.filter((line) => {
    const [name = '', version = ''] = line.split('<');
    return !isOlder(dependencies.get(name), version) && !isAtLeast(dependencies.get(name), version);
  });
  const warning = `${reason}, so the image installs ${listing(requirements, 'and')}; add that to the dependencies`;
  return requirements.length > 0 ? [{ requirements, warning }] : [];
}

/** Before each of these releases, a package leaves open a dependency that has since broken it. The oldest comes first. */
const leftOpen: Readonly<Record<string, readonly (readonly [before: string, ...limits: string[]])[]>> = {
  Flask: [
    ['2', 'itsdangerous<2.1', 'jinja2<3.1', 'markupsafe<2.1', 'werkzeug<2.1'],
    ['2.2.4', 'werkzeug<3'],
  ],
  pandas: [
    ['1.1', 'numpy<1.24'],
    ['2.1.2', 'numpy<2'],
  ],
};

function forOldReleases(dependencies: Dependencies): Addition[] {
  return Object.entries(leftOpen).flatMap(([name, rows]) => {
    const [, ...limits] = rows.find(([before]) => isOlder(dependencies.get(name.toLowerCase()), before)) ?? [];
    return limiting(dependencies, `this ${name} does not run on the newest of its own dependencies`, limits);
  });
}

/** From 2.1 on, only its `asyncio` extra installs greenlet, and `postgresql://` means psycopg 3. */
function forSqlAlchemy(dependencies: Dependencies): Addition[] {
  const hasAny = (...names: string[]): boolean => names.some((name) => dependencies.has(name));
  const own = dependencies.get('sqlalchemy');
  if (!hasAny('sqlalchemy', 'flask-sqlalchemy') || isOlder(own, '2.1')) return [];
  const hasOldDriver = hasAny('psycopg2', 'psycopg2-binary') && !hasAny('psycopg');
  const limit = limiting(dependencies, 'SQLAlchemy 2.1 no longer takes psycopg2 by default', ['sqlalchemy<2.1']);
  if (hasOldDriver && limit.length > 0) return limit;
  const isAsync = hasAny('aiomysql', 'aiosqlite', 'asyncmy', 'asyncpg');
  if (!isAsync || own?.extras.includes('asyncio') !== false || hasAny('greenlet')) return [];
  const warning =
    'SQLAlchemy needs greenlet for asyncio, so the image installs it unlocked; depend on sqlalchemy[asyncio]';
  return [{ requirements: ['greenlet>=3'], warning }];
}

/** gunicorn before 21 imports pkg_resources, which setuptools has deprecated since, and then removed. */
export function lacksPkgResources(dependencies: Dependencies): boolean {
  return isOlder(dependencies.get('gunicorn'), '21') && !isOlder(dependencies.get('setuptools'), '81');
}

export function additionsFor(dependencies: Dependencies): Addition[] {
  return [...forOldReleases(dependencies), ...forSqlAlchemy(dependencies)];
}
