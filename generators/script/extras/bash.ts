import { allSpellingsOf, type Command, isPath, type Parameter, spellingsOf, takesValue } from '../answers.ts';
import { bareWord, literal } from '../code/quote.ts';
import { arm } from '../code/syntax.ts';
import { positionOf } from '../code/values.ts';
import type { Tool } from '../tool.ts';

export function bashView(tool: Tool): object {
  const { commands, subcommands, root } = tool;
  const name = `_${tool.identifier}`;
  const offer = (words: readonly string[]): string => `${name}_words "\${current}" ${words.join(' ')}`;
  // With subcommands, a pattern starts with the one to which it belongs.
  const scoped = (command: Command, words: readonly string[]): string[] =>
    words.map((word) => (subcommands.length > 0 ? `${command.name || '*'}:${word}` : word));
  const valueArm = (patterns: readonly string[], parameter: Parameter): string[] => {
    if (parameter.type === 'choice') return arm(patterns, [offer(parameter.choices.map(bareWord))]);
    return isPath(parameter)
      ? arm(patterns, [`${name}_paths "\${current}" ${parameter.type === 'dir' ? '-d' : '-f'}`])
      : [];
  };
  const parameters = commands.flatMap(({ options, args }) => [...options, ...args]);
  return {
    name,
    command: literal(tool.program),
    subject: subcommands.length > 0 ? '${subcommand}:' : '',
    hasPaths: parameters.some(isPath),
    valueOptions: commands.flatMap((command) =>
      scoped(command, command.options.filter(takesValue).flatMap(spellingsOf)),
    ),
    arms: [
      ...commands.flatMap((command) =>
        command.options.flatMap((option) => valueArm(scoped(command, spellingsOf(option)), option)),
      ),
      ...[...subcommands, root].flatMap((command) => {
        const options = [...new Set([...command.options, ...root.options])];
        return arm(scoped(command, ['options']), [offer(options.flatMap(allSpellingsOf))]);
      }),
      ...(subcommands.length > 0 ? arm([':1'], [offer(subcommands.map((command) => bareWord(command.name)))]) : []),
      ...commands.flatMap((command) =>
        command.args.flatMap((arg, index) => {
          const patterns = scoped(command, [arg.repeat ? '[1-9]*' : String(positionOf(command, arg))]);
          const lines = valueArm(patterns, arg);
          // An empty alternative keeps a later list from claiming this position.
          return lines.length === 0 && index < command.args.length - 1 ? arm(patterns, []) : lines;
        }),
      ),
    ],
  };
}
