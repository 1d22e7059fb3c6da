import { Failure, messageOf } from '../errors.ts';
import { loadDependency } from '../package.ts';

/** `keys` are those of `data`, with commas between them. */
export type Template = (data: object, keys: string) => string;

/** It tells `rethrow` the line at which it failed. */
type TemplateFunction = (
  locals: object,
  escapeFn: (value: unknown) => string,
  rethrow: (error: unknown, line: number) => never,
) => string;

/** What `ejs.compile` uses inside. Its `source` is the only way to a syntax error's line, and to compiling ahead. */
interface EjsInternals {
  readonly Template: new (text: string, options: object) => { source: string; generateSource(): void };
}

const notAVariable = /^(class|const|default|delete|export|for|function|if|import|in|new|switch|this|var|with)$|^\d/;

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

/** EJS makes variables of the data with `with`, which is many times slower than declaring them. */
function compile(source: string, keys: readonly string[], name: string): TemplateFunction {
  const words = new Set(source.match(/\w+/g));
  const code = `(function (locals, escapeFn, __rethrow) {
let __line = 1, __output = '';
function __append(text) { if (text !== undefined && text !== null) __output += text; }
var { ${keys.filter((key) => words.has(key) && !notAVariable.test(key)).join(', ')} } = locals;
try {
${source}} catch (error) { __rethrow(error, __line); }
return __output;
})`;
  try {
    return loadDependency<typeof import('node:vm')>('node:vm').runInThisContext(code, { filename: 'template' });
  } catch (error) {
    throw new Failure(`${name}:${lineOfSyntaxError(code, error)}: ${messageOf(error)}`);
  }
}

/** Each target language has its own quoting function, so `<%= %>` must not escape for HTML. */
const unescaped = (value: unknown): string => String(value ?? '');

/** Makes a function of `templateSource`'s result. Its faults have the template's name and line. */
export function runnable(source: string, name: string): Template {
  const byKeys = new Map<string, TemplateFunction>();
  const rethrow = (error: unknown, line: number): never => {
    throw error instanceof Failure ? error : new Failure(`${name}:${line}: ${messageOf(error)}`);
  };
  return (data, keys) => {
    const compiled = byKeys.get(keys) ?? compile(source, keys.split(','), name);
    byKeys.set(keys, compiled);
    return compiled(data, unescaped, rethrow);
  };
}
