// Packages with compiled code: for which Python they have wheels, and what the others need from Debian.
import { type Dependencies, type Dependency, isOlder } from './dependencies.ts';

const compiler = ['g++'];

/**
 * The first release with wheels for each Python up to 3.13, which is the last. For those before a row, any will do.
 * A requirements file names versions, but no wheels.
 */
const firstWheels: Readonly<Record<string, readonly string[]>> = {
  aiohttp: ['3.8', '3.8.2', '3.9', '3.10.4'],
  asyncpg: ['0.22', '0.24', '0.27', '0.29', '0.30'],
  cffi: ['1.15', '1.15.1', '1.16', '1.17'],
  frozenlist: ['1.2', '1.3.1', '1.4.1', '1.5'],
  gevent: ['20.6.1', '21.12', '22.10.1', '23.7', '24.10.1'],
  greenlet: ['0.4.17', '1.1', '1.1.3', '3.0', '3.1'],
  grpcio: ['1.33.1', '1.41', '1.49.1', '1.59', '1.66.2'],
  lxml: ['4.6.3', '4.9.2', '4.9.3', '5.3'],
  matplotlib: ['3.3.3', '3.5', '3.6', '3.7.3', '3.9.2'],
  multidict: ['5.2', '6.0.3', '6.0.5', '6.1'],
  numpy: ['1.19.3', '1.21.2', '1.23.2', '1.26', '2.1'],
  pandas: ['1.1.3', '1.3.4', '1.5', '2.1.1', '2.2.3'],
  pillow: ['8.0', '8.3.2', '9.3', '10.0', '10.4'],
  'psycopg-binary': ['3.0', '3.1.4', '3.1.12', '3.2.3'],
  'psycopg2-binary': ['2.9.1', '2.9.5', '2.9.9', '2.9.10'],
  'pydantic-core': ['2.1', '2.20'],
  pyyaml: ['6.0', '6.0', '6.0.1', '6.0.2'],
  'scikit-learn': ['0.24', '1.0.1', '1.1.3', '1.3.1', '1.5.2'],
  scipy: ['1.5.4', '1.7.2', '1.9.2', '1.11.2', '1.14.1'],
  uvloop: ['0.15', '0.16', '0.17', '0.18', '0.21'],
  yarl: ['1.7', '1.8.2', '1.9.3', '1.10'],
};

/** The same for plain Python that imports what a later standard library has lost, or leans on its insides. */
const firstToRun: Readonly<Record<string, readonly string[]>> = {
  'discord-py': ['2.5'],
  django: ['1.11.17', '1.11.17', '2.1', '2.1', '4.0', '4.2'],
  feedparser: ['6.0.11'],
  httpx: ['0.23.1'],
  pydantic: ['1.10.17', '1.10.17'],
  'python-telegram-bot': ['20', '20'],
  sqlalchemy: ['2.0.31'],
};

/** Common packages that install without a compiler in every release. */
const neverCompiled =
  /^(annotated-types|anyio|asgiref|blinker|bottle|certifi|charset-normalizer|click|dj-.*|django.*|fastapi|flask.*|gunicorn|h11|idna|itsdangerous|jinja2|markupsafe|packaging|python-dotenv|pytz|requests|six|sniffio|sqlparse|starlette|typing-extensions|tzdata|urllib3|uvicorn|waitress|werkzeug|whitenoise)$/;

const postgres = { build: [...compiler, 'libpq-dev'], run: ['libpq5'] };
const opencv = { build: [], run: ['libgl1', 'libglib2.0-0'] };
const fromDebian: Readonly<Record<string, { readonly build: readonly string[]; readonly run: readonly string[] }>> = {
  mysqlclient: { build: [...compiler, 'libmariadb-dev', 'pkg-config'], run: ['libmariadb3'] },
  'psycopg-c': postgres,
  psycopg2: postgres,
  pycairo: { build: [...compiler, 'libcairo2-dev', 'pkg-config'], run: ['libcairo2'] },
  pyodbc: { build: [], run: ['libodbc2'] },
  uwsgi: { build: compiler, run: [] },
  gitpython: { build: [], run: ['git'] },
  'opencv-contrib-python': opencv,
  'opencv-python': opencv,
  'python-magic': { build: [], run: ['libmagic1'] },
  weasyprint: { build: [], run: ['libharfbuzz-subset0', 'libpango-1.0-0', 'libpangoft2-1.0-0'] },
};

function isBefore(table: typeof firstWheels, dependency: Dependency, line: string): boolean {
  const firsts = Object.hasOwn(table, dependency.name) ? table[dependency.name] : undefined;
  const first = firsts?.at(Math.min(Number(line.split('.')[1]) - 14, -1));
  return first !== undefined && isOlder(dependency, first);
}

/** Whether its version has compiled wheels, but none for this line of Python. */
function lacksWheel(dependency: Dependency, line: string): boolean {
  const { wheels } = dependency;
  const minor = Number(line.split('.')[1]);
  if (wheels) {
    const onLinux = wheels.filter((wheel) => /linux|-any\.whl$/.test(wheel));
    const fits = (wheel: string): boolean =>
      wheel.includes('-none-') || wheel.includes(`-cp3${minor}-`) || Number(/-cp3(\d+)-abi3/.exec(wheel)?.[1]) <= minor;
    return onLinux.length > 0 && !onLinux.some(fits);
  }
  return isBefore(firstWheels, dependency, line);
}

export function mayNotRun(dependency: Dependency, line: string): boolean {
  // SQLAlchemy's fault came with 2.0.
  return isBefore(firstToRun, dependency, line) && !(dependency.name === 'sqlalchemy' && isOlder(dependency, '2'));
}

/** Why the dependency may not work on this line of Python, as a phrase. */
export function misfit(dependency: Dependency, line: string): string | undefined {
  const release = `${dependency.name} ${dependency.pinned ?? dependency.newest?.replace('.999', '')}`;
  if (lacksWheel(dependency, line)) return `${release} has no wheel for ${line}`;
  return mayNotRun(dependency, line) ? `${release} may not run on ${line}` : undefined;
}

/** With no list of its wheels, a pinned release may well be older than the Python that it is installed on. */
function mayCompile(dependency: Dependency, line: string): boolean {
  const { name, pinned, wheels } = dependency;
  if (wheels?.length === 0 || lacksWheel(dependency, line)) return true;
  return !wheels && pinned !== undefined && !Object.hasOwn(firstWheels, name) && !neverCompiled.test(name);
}

export function debianPackages(dependencies: Dependencies, version: string): { build: string[]; run: string[] } {
  const all = [...dependencies.values()];
  const known = all.flatMap(({ name }) => (Object.hasOwn(fromDebian, name) && fromDebian[name]) || []);
  const compiles = all.some((dependency) => mayCompile(dependency, version));
  const build = [
    ...known.flatMap((needs) => needs.build),
    ...(compiles ? compiler : []),
    ...(all.some(({ fromGit }) => fromGit) ? ['git'] : []),
  ];
  const loadsLibpq = dependencies.has('psycopg') && !dependencies.has('psycopg-binary');
  return {
    build: [...new Set(build)].sort(),
    run: [...new Set([...known.flatMap((needs) => needs.run), ...(loadsLibpq ? postgres.run : [])])],
  };
}
