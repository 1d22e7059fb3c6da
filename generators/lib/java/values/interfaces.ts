import { UsageError } from '../../errors.ts';
import { parseType } from '../syntax/parse-type.ts';
import type { Declaration } from '../syntax/source.ts';
import { type ClassType, qualifiedName, spell } from '../syntax/types.ts';
import { type Context, isSelf } from '../types/context.ts';
import { seenAs } from '../types/relations.ts';
import { resolveType } from '../types/resolve.ts';

const unfit: Readonly<Record<string, string>> = {
  'java.lang.Cloneable': 'the guide bans Cloneable; leave it out, and copy with the constructor',
  'java.io.Externalizable': 'Externalizable needs a constructor without arguments; use Serializable',
};

/** A sealed type takes only the subtypes that it names. */
export function checkPermitted(type: ClassType, { modifiers, permits }: Declaration, { self }: Context): void {
  const isNamed = permits.some((permitted) => [self.name, qualifiedName(self)].includes(qualifiedName(permitted)));
  if (!modifiers.includes('sealed') || isNamed) return;
  const byUpdate = type.name.endsWith('Exception') ? `, or run update on it with --subtype ${self.name}` : '';
  const advice =
    type.packageName === self.packageName ? `add ${self.name} to its permits first${byUpdate}` : 'use another type';
  throw new UsageError(`${type.name} is sealed; ${advice}`);
}

export function parseInterface(text: string, context: Context): ClassType {
  const { self, catalog } = context;
  if (text === 'Comparable') throw new UsageError('Comparable has a flag of its own; give --comparable');
  const type = resolveType(parseType(text), context);
  const declaration = catalog.find(type);
  if (type.kind !== 'class' || isSelf(type, context) || (declaration && declaration.kind !== 'interface')) {
    throw new UsageError(`${spell(type)} is not an interface; name one, or make it the type of a field`);
  }
  if (type.args.some(({ kind }) => kind === 'wildcard')) {
    throw new UsageError(`${self.name} cannot implement a type with a wildcard; put a type in place of the ?`);
  }
  if (declaration) checkPermitted(type, declaration, context);
  for (const [name, reason] of Object.entries(unfit)) {
    if (seenAs(type, name, context)) throw new UsageError(reason);
  }
  return type;
}
