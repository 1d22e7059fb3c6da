// What the variables of options and arguments hold before the command line is read, and what is done after it.
import { type Command, isPath, type Parameter, takesValue } from '../answers.ts';
import { isAction, type Tool } from '../tool.ts';
import { literal } from './quote.ts';
import { arm, caseOf, ifThen } from './syntax.ts';

export function isArray(tool: Tool, { repeat }: Parameter): boolean {
  return repeat && !tool.isPosix;
}

/** The subcommand's own name counts as the first positional argument. */
export function positionOf(command: Command, arg: Parameter): number {
  return command.args.indexOf(arg) + (command.name === '' ? 1 : 2);
}

function mustExist({ type, default: fallback }: Parameter): boolean {
  return fallback !== undefined && (type === 'file' || type === 'dir');
}

export function defaultWord(parameter: Parameter): string {
  const { type, default: text } = parameter;
  if (type === 'flag') return literal(text ?? 'false');
  if (type === 'count' || (type === 'int' && text !== undefined)) return text ?? '0';
  if (isPath(parameter) && text && /^~(\/|$)/.test(text)) {
    return /^~[\w./-]*$/.test(text) ? `"\${HOME:-}${text.slice(1)}"` : `"\${HOME:-}"${literal(text.slice(1))}`;
  }
  return literal(text ?? '');
}

/** Whether it matters, after parsing, that the option was not given. */
function startsUnset(tool: Tool, option: Parameter): boolean {
  if (!takesValue(option) || isArray(tool, option)) return false;
  return option.required || option.repeat || option.env !== undefined || mustExist(option);
}

/** The command's parameters that have a variable. In sh, a repeated argument has only `"$@"`. */
export function variablesOf(tool: Tool, { args, options }: Command): Parameter[] {
  return [...args.filter(({ repeat }) => !(repeat && tool.isPosix)), ...options.filter((option) => !isAction(option))];
}

export function initialValues(tool: Tool, command: Command): string[] {
  return variablesOf(tool, command).map((parameter) => {
    if (command.options.includes(parameter) && startsUnset(tool, parameter)) return `unset ${parameter.variable}`;
    return `${parameter.variable}=${isArray(tool, parameter) ? '()' : defaultWord(parameter)}`;
  });
}

/** Flags read their variables before the command line is parsed, so that it can overrule them. */
export function flagsFromEnvironment({ options }: Command): string[] {
  return options.flatMap(({ type, env, variable }) => {
    if (type !== 'flag' || !env) return [];
    return caseOf(`\${${env}:-}`, [
      ...arm(["''"], []),
      ...arm(['0', '[Ff]alse', 'FALSE', '[Nn]o', 'NO', '[Oo]ff', 'OFF'], [`${variable}='false'`]),
      ...arm(['*'], [`${variable}='true'`]),
    ]);
  });
}

function lateOptionLines(tool: Tool, option: Parameter): string[] {
  const { name, variable, env } = option;
  const isSet = `[[ -n "\${${env}:-}" ]]`;
  if (option.type === 'count' && env) {
    const isUntouched = `((${variable} == ${defaultWord(option)}))`;
    return ifThen(`${isUntouched} && ${isSet}`, [`parse_int '${env}' "\${${env}}"`, `${variable}="\${int_value}"`]);
  }
  if (!startsUnset(tool, option) && !isArray(tool, option)) return [];
  const [given, missing] = isArray(tool, option)
    ? [`((\${#${variable}[@]} > 0))`, `((\${#${variable}[@]} == 0))`]
    : [`[[ -n "\${${variable}+set}" ]]`, `[[ -z "\${${variable}+set}" ]]`];
  const lines = env ? ifThen(`${missing} && ${isSet}`, [`set_option '${env}' "\${${env}}"`]) : [];
  if (option.required) return [...lines, `${given} || usage_error 'Missing --${name}${env ? ` or ${env}` : ''}.'`];
  if (option.default !== undefined) return [...lines, `${given} || set_option --${name} ${defaultWord(option)}`];
  return isArray(tool, option) ? lines : [...lines, `: "\${${variable}:=}"`];
}

function lateArgLines(tool: Tool, command: Command, arg: Parameter): string[] {
  const given = `((args_given >= ${positionOf(command, arg)}))`;
  if (arg.required) return [`${given} || usage_error 'Missing <${arg.name}>.'`];
  return [
    ...(mustExist(arg) ? [`check_${arg.type} '<${arg.name}>' ${defaultWord(arg)}`] : []),
    ...(isArray(tool, arg) && arg.default !== undefined ? [`${arg.variable}=(${defaultWord(arg)})`] : []),
  ].map((line) => `${given} || ${line}`);
}

/** What is done once the whole command line is known. */
export function lateLines(tool: Tool, command: Command): string[] {
  return [
    ...command.args.flatMap((arg) => lateArgLines(tool, command, arg)),
    ...command.options.flatMap((option) => lateOptionLines(tool, option)),
  ];
}
