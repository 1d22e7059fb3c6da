import { Failure, messageOf } from '../errors.ts';
import { loadDependency } from '../package.ts';

export type Template = (data: object) => string;

/** Each target language has its own quoting function, so `<%= %>` must not escape for HTML. */
const unescaped = (value: unknown): string => String(value ?? '');

export function compileTemplate(text: string, name: string): Template {
  const template = loadDependency<typeof import('ejs')>('ejs').compile(text, { escape: unescaped, filename: name });
  return (data) => {
    try {
      return template(data);
    } catch (error) {
      throw new Failure(messageOf(error));
    }
  };
}
