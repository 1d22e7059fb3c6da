// Which Debian packages a script needs, from the commands that it names.

/** Only what the slim image lacks. */
const providers: Readonly<Record<string, readonly string[]>> = {
  bc: ['bc'],
  'bind9-dnsutils': ['dig', 'nslookup'],
  bzip2: ['bzip2', 'bunzip2'],
  curl: ['curl'],
  'default-mysql-client': ['mysql', 'mysqldump'],
  ffmpeg: ['ffmpeg', 'ffprobe'],
  file: ['file'],
  gawk: ['gawk'],
  'gettext-base': ['envsubst'],
  git: ['git'],
  gnupg: ['gpg'],
  iproute2: ['ip', 'ss'],
  'iputils-ping': ['ping'],
  jq: ['jq'],
  'libxml2-utils': ['xmllint'],
  make: ['make'],
  'netcat-openbsd': ['nc'],
  'openssh-client': ['ssh', 'scp', 'sftp', 'ssh-keygen'],
  openssl: ['openssl'],
  'postgresql-client': ['psql', 'pg_dump', 'pg_dumpall', 'pg_restore', 'pg_isready'],
  procps: ['ps', 'pgrep', 'pkill', 'free'],
  python3: ['python3'],
  rclone: ['rclone'],
  'redis-tools': ['redis-cli'],
  rsync: ['rsync'],
  socat: ['socat'],
  sqlite3: ['sqlite3'],
  unzip: ['unzip'],
  'uuid-runtime': ['uuidgen'],
  wget: ['wget'],
  'xz-utils': ['xz', 'unxz'],
  zip: ['zip'],
  zstd: ['zstd'],
};
const useTls = ['curl', 'git', 'rclone', 'wget'];

/** Commands whose arguments are commands too, such as a function that checks for them. */
const takesCommands = /^(command|type|hash|which|exec|env|xargs|timeout|nice)$|require|need|check_(command|dep)/;

interface Node {
  readonly type?: string;
  readonly name?: { readonly value?: string } | string;
  readonly suffix?: readonly { readonly value?: unknown }[];
  readonly wordlist?: readonly { readonly value: string }[];
}

function namesIn({ type, name, suffix = [], wordlist = [] }: Node): unknown[] {
  const word = typeof name === 'object' ? (name.value ?? '') : '';
  if (type === 'For') return /cmd|command|tool|program|dep/i.test(word) ? wordlist.map(({ value }) => value) : [];
  if (type !== 'Command') return [];
  return takesCommands.test(word) ? [word, ...suffix.map(({ value }) => value)] : [word];
}

export async function packagesFor(scripts: readonly string[]): Promise<string[]> {
  const words = new Set(scripts.flatMap((script) => script.split(/[^\w-]+/)));
  if (!Object.values(providers).some((commands) => commands.some((command) => words.has(command)))) return [];
  const { parse } = await import('unbash');
  const called = new Set<unknown>();
  const defined = new Set<unknown>();
  for (const script of scripts) {
    // Serialising visits every node, also those that the parser makes only on demand.
    JSON.stringify(parse(script), (_key, node: Node | undefined) => {
      if (node?.type === 'Function' && typeof node.name === 'object') defined.add(node.name.value);
      for (const name of node?.type ? namesIn(node) : []) called.add(String(name).replace(/^\/usr\/bin\//, ''));
      return node;
    });
  }
  const packages = Object.keys(providers).filter((name) =>
    providers[name]?.some((command) => called.has(command) && !defined.has(command)),
  );
  return packages.some((name) => useTls.includes(name)) ? [...packages, 'ca-certificates'] : packages;
}
