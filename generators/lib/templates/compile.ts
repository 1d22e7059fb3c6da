import { Failure, messageOf } from '../errors.ts';
import { loadDependency } from '../package.ts';

/** Renders another template with the caller's data, and with `extra` over that. */
export type Include = (name: string, extra?: object) => string;

export type Template = (data: object, include: Include) => string;

/** It tells `rethrow` the line at which it failed. */
export type TemplateFunction = (
  locals: object,
  include: Include,
  escapeFn: (value: unknown) => string,
  rethrow: (error: unknown, line: number) => never,
) => string;

/** What `ejs.compile` uses inside. Its `source` is the only way to a syntax error's line, and to compiling ahead. */
interface EjsInternals {
  readonly Template: new (text: string, options: object) => { source: string; generateSource(): void };
}

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** The statements that EJS makes of a template. */
export function templateSource(text: string, name: string): string {
  const template = new (loadDependency<EjsInternals>('ejs').Template)(text, { compileDebug: true });
  try {
    template.generateSource();
  } catch (error) {
    const unclosed = /<%(?!%)(?:(?!%>).)*?(?:<%|$)/s.exec(text)?.index ?? 0;
    throw new Failure(`${name}:${lineAt(text, unclosed)}: ${messageOf(error)}`);
  }
  return template.source;
}

/** The template's line for a line of its JavaScript, which sets `__line` as it goes. */
function lineOfSyntaxError(code: string, error: unknown): number {
  const codeLine = Number(/^template:(\d+)/.exec(error instanceof Error ? (error.stack ?? '') : '')?.[1]);
  const before = code.split('\n').slice(0, codeLine).join('\n');
  return Number([...before.matchAll(/__line = (\d+)/g)].at(-1)?.[1] ?? 1);
}

/** A `TemplateFunction`. EJS would make variables of the data with `with`, which is many times slower. */
export function functionSource(source: string, variables: readonly string[]): string {
  return `function (locals, include, escapeFn, __rethrow) {
let __line = 1, __output = '';
function __append(text) { if (text !== undefined && text !== null) __output += text; }
var { ${variables.filter((word) => !reservedWords.has(word)).join(', ')} } = locals;
try {
${source}} catch (error) { __rethrow(error, __line); }
return __output;
}`;
}

function compile(source: string, keys: readonly string[], name: string): TemplateFunction {
  const words = new Set(source.match(/[a-z_]\w*/gi));
  const code = `(${functionSource(
    source,
    keys.filter((key) => words.has(key)),
  )})`;
  try {
    return loadDependency<typeof import('node:vm')>('node:vm').runInThisContext(code, { filename: 'template' });
  } catch (error) {
    throw new Failure(`${name}:${lineOfSyntaxError(code, error)}: ${messageOf(error)}`);
  }
}

/** Each target language has its own quoting function, so `<%= %>` must not escape for HTML. */
const unescaped = (value: unknown): string => String(value ?? '');

/** Gives a template's faults its name and line. */
export function runnable(compiled: TemplateFunction, name: string): Template {
  const rethrow = (error: unknown, line: number): never => {
    throw error instanceof Failure ? error : new Failure(`${name}:${line}: ${messageOf(error)}`);
  };
  return (data, include) => compiled(data, include, unescaped, rethrow);
}

/** Compiles `templateSource`'s result for each shape of data, so that a name which the data lacks is a fault. */
export function compiledOnUse(source: string, name: string): TemplateFunction {
  const byKeys = new Map<string, TemplateFunction>();
  return (data, ...rest) => {
    const keys = Object.keys(data);
    const compiled = byKeys.get(keys.join()) ?? compile(source, keys, name);
    byKeys.set(keys.join(), compiled);
    return compiled(data, ...rest);
  };
}
