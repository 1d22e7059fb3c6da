import { Failure, messageOf } from '../errors.ts';
import { loadDependency } from '../package.ts';

export type Template = (data: object) => string;

/** A template as a function. It tells `rethrow` the line at which it failed. */
export type TemplateFunction = (
  locals: object,
  escapeFn: (value: unknown) => string,
  include: undefined,
  rethrow: (error: unknown, text: string, name: string, line: number) => never,
) => string;

/** What `ejs.compile` uses inside. Its `source` is the only way to a syntax error's line, and to compiling ahead. */
interface EjsInternals {
  readonly Template: new (text: string, options: object) => { source: string; generateSource(): void };
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** The JavaScript of a `TemplateFunction`. It needs sloppy mode: `with` makes the data's keys variables. */
export function templateSource(text: string, name: string): string {
  const template = new (loadDependency<EjsInternals>('ejs').Template)(text, { compileDebug: true });
  try {
    template.generateSource();
  } catch (error) {
    const unclosed = /<%(?!%)(?:(?!%>).)*?(?:<%|$)/s.exec(text)?.index ?? 0;
    throw new Failure(`${name}:${lineAt(text, unclosed)}: ${messageOf(error)}`);
  }
  return `(function (locals, escapeFn, include, rethrow) {
let __line = 1, __output = '';
function __append(text) { if (text !== undefined && text !== null) __output += text; }
try { with (locals) {
${template.source}} } catch (error) { rethrow(error, '', '', __line); }
return __output;
})`;
}

/** The template's line for a line of its JavaScript, which sets `__line` as it goes. */
function lineOfSyntaxError(source: string, error: unknown): number {
  const sourceLine = Number(/^template:(\d+)/.exec(error instanceof Error ? (error.stack ?? '') : '')?.[1]);
  const before = source.split('\n').slice(0, sourceLine).join('\n');
  return Number([...before.matchAll(/__line = (\d+)/g)].at(-1)?.[1] ?? 1);
}

export function compileTemplate(text: string, name: string): TemplateFunction {
  const source = templateSource(text, name);
  try {
    return loadDependency<typeof import('node:vm')>('node:vm').runInThisContext(source, { filename: 'template' });
  } catch (error) {
    throw new Failure(`${name}:${lineOfSyntaxError(source, error)}: ${messageOf(error)}`);
  }
}

/** Each target language has its own quoting function, so `<%= %>` must not escape for HTML. */
const unescaped = (value: unknown): string => String(value ?? '');

/** Gives a template's faults its name and line. */
export function runnable(compiled: TemplateFunction, name: string): Template {
  const rethrow = (error: unknown, _text: string, _name: string, line: number): never => {
    throw error instanceof Failure ? error : new Failure(`${name}:${line}: ${messageOf(error)}`);
  };
  return (data) => compiled(Object.assign(Object.create(null), data), unescaped, undefined, rethrow);
}
