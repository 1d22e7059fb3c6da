// Templates write the JDK types below by their simple names, and get every other type from `code`, which marks it.
// Which names are imported and which stay qualified is settled here, once the whole file is known.
import { UsageError } from '../../errors.ts';
import { angled, type JavaType, spell, type TypeParameter } from '../syntax/types.ts';

const usualTypes: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'java.io': 'IOException ObjectOutputStream Serial',
    'java.lang': `Boolean Byte Character Double Float IllegalArgumentException IllegalStateException Integer Long
      NullPointerException Object Override Short String SuppressWarnings System Throwable UnsupportedOperationException`,
    'java.util': 'Arrays Collections Comparator List Map Objects Optional Set StringJoiner',
    'java.util.stream': 'Collectors',
  }).flatMap(([packageName, names]) => names.split(/\s+/).map((name) => [name, packageName] as const)),
);

// A user's text has no control characters, so it cannot forge a mark.
const word =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are the marks
  /\/\/.*|\/\*.*|^ *\* (?!@throws ).*|"(?:\\.|[^"\\])*"|'.'|\x01(.*?)\/(.*?)\x02|(?<![\w$.\x80-\uffff])[A-Z][\w$\x80-\uffff]*/gm;

/** A type as source text, for a template. */
export function code(type: JavaType): string {
  return spell(type, (named) => `\x01${named.kind === 'class' ? named.packageName : ''}/${named.name}\x02`);
}

/** The `<T extends Number>` of a declaration, or nothing. */
export function parametersCode(parameters: readonly TypeParameter[]): string {
  return angled(
    parameters.map(({ name, bounds }) =>
      [code({ kind: 'variable', name }), bounds.map(code).join(' & ')].filter(Boolean).join(' extends '),
    ),
  );
}

/** Whether a variable of this name would be mistaken for a type. */
export function isUsualType(name: string): boolean {
  return usualTypes.has(name);
}

export interface Namespace {
  readonly packageName: string;
  /** The type that the file declares. */
  readonly name: string;
  /** Type parameters and member types, which hide every other type of their name. */
  readonly locals: readonly string[];
  readonly variables: readonly string[];
  /** Whether the package has a type of this name, which hides one of `java.lang`. */
  isInPackage(name: string): boolean;
}

export function withImports(text: string, namespace: Namespace): { text: string; imports: string[] } {
  const { packageName: ownPackage, locals, variables } = namespace;
  const owners = new Map<string, string>([[namespace.name, ownPackage], ...locals.map((name) => [name, ''] as const)]);
  const claim = (packageName: string, name: string): boolean => {
    if (!owners.has(name) && (packageName !== 'java.lang' || !namespace.isInPackage(name)))
      owners.set(name, packageName);
    return owners.get(name) === packageName;
  };
  const spelled = (packageName: string, name: string, isExpression: boolean): string => {
    const result =
      packageName === '' || claim(packageName, name.split('.', 1)[0] ?? '') ? name : `${packageName}.${name}`;
    const [first = ''] = result.split('.', 1);
    if ((isExpression && variables.includes(first)) || (result !== name && owners.has(first))) {
      throw new UsageError(`the name ${first} would hide ${packageName}.${name}; use another, such as ${first}Value`);
    }
    return result;
  };
  const isMember = (end: number): boolean => /^(?:\.(?!class\b|\.)|::)/.test(text.slice(end, end + 7));
  // The usual types go first: unlike most others, they appear in expressions, where a variable can hide a package.
  for (const [found] of text.matchAll(word)) {
    const packageName = usualTypes.get(found);
    if (packageName) claim(packageName, found);
  }
  const result = text.replace(word, (found, marked: string | undefined, name: string | undefined, start: number) => {
    const packageName = marked ?? usualTypes.get(found);
    return packageName === undefined ? found : spelled(packageName, name ?? found, isMember(start + found.length));
  });
  const imports = [...owners]
    .filter(([, packageName]) => !['', 'java.lang', ownPackage].includes(packageName))
    .map(([name, packageName]) => `${packageName}.${name}`);
  // A comment or a string may hold the type's own name.
  return { text: result.replaceAll('\x01/', '').replaceAll('\x02', ''), imports: imports.sort() };
}
