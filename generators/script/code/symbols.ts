// The names that a script gives to its own constants and functions, as the templates spell them.
import type { Command, ExitCode } from '../answers.ts';
import type { Tool } from '../tool.ts';

export const logFunctions: readonly string[] = ['log_debug', 'log_info', 'log_warn', 'log_error', 'die'];

export function constantOf({ name }: Pick<ExitCode, 'name'>): string {
  return `EX_${name.toUpperCase()}`;
}

export function isNamed({ guide, answers }: Tool, exitCode: ExitCode): boolean {
  return guide.exitCodes.strict || answers.exitCodes.includes(exitCode);
}

/** `run` or `run_add`. */
export function functionFor(verb: string, { name }: Command): string {
  return name === '' ? verb : `${verb}_${name.replaceAll('-', '_')}`;
}

/** A constant's name in the generated file. */
export function styledConstant({ guide, answers, identifier }: Tool, constant: string): string {
  const name = answers.library ? `${identifier}_${constant}` : constant;
  return guide.constants.upperCase ? name.toUpperCase() : name.toLowerCase();
}

/** A function's name in the generated file. */
export function styledFunction({ answers, identifier, isPosix }: Tool, name: string): string {
  return answers.library ? `${identifier}${isPosix ? '_' : '::'}${name}` : name;
}

export function isReadByBody({ commands }: Tool, variable: string): boolean {
  return commands.some(({ body }) => body?.reads.has(variable));
}

export function isSetByBody({ commands }: Tool, variable: string): boolean {
  return commands.some(({ body }) => body?.assigns.has(variable));
}

/** The script finds its own folder if the body wants that, or if the guide suggests it and the body is to come. */
export function hasScriptDir(tool: Tool): boolean {
  const name = styledConstant(tool, 'SCRIPT_DIR');
  if (tool.answers.library || isSetByBody(tool, name)) return false;
  return isReadByBody(tool, name) || (tool.guide.resolvesPath && tool.commands.every(({ body }) => !body));
}

export function hasLines({ commands, isPosix }: Tool): boolean {
  return isPosix && commands.some(({ options }) => options.some(({ repeat }) => repeat));
}

/** `"${EX_USAGE}"` where the guide names every code, else the number. */
export function exitWord({ guide }: Tool, name: string, code: number): string {
  return guide.exitCodes.strict ? `"\${${constantOf({ name })}}"` : String(code);
}

export function constantsOf(tool: Tool): string[] {
  const { answers } = tool;
  return [
    ...(answers.library ? ['LOADED'] : ['SCRIPT_NAME', 'SCRIPT_VERSION']),
    ...(hasScriptDir(tool) ? ['SCRIPT_DIR'] : []),
    ...(hasLines(tool) ? ['NEWLINE'] : []),
    ...tool.exitCodes.filter((code) => isNamed(tool, code)).map(constantOf),
    ...tool.folders.map(({ constant }) => constant),
    ...(answers.tempDir ? ['TEMP_DIR'] : []),
  ];
}
