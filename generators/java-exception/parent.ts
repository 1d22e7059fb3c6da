// What the class that an exception extends wants from it, read from the JDK's table or the project's source.

import { UsageError } from '../lib/errors.ts';
import type { Field } from '../lib/java/fields.ts';
import { checkPermitted, type Inheritance, inheritanceOf, isAvailable } from '../lib/java/members/inherited.ts';
import { parseType } from '../lib/java/syntax/parse-type.ts';
import type { Method, Parameter } from '../lib/java/syntax/source.ts';
import {
  anyType,
  type ClassType,
  classType,
  identityOf,
  isString,
  type JavaType,
  mapType,
  spell,
} from '../lib/java/syntax/types.ts';
import { type Context, isSelf } from '../lib/java/types/context.ts';
import { usualPackageOf } from '../lib/java/types/jdk.ts';
import { hasUnknownAncestor, seenAs } from '../lib/java/types/relations.ts';
import { resolveType } from '../lib/java/types/resolve.ts';

/** A constructor of the parent. */
export interface Opening {
  /** `message`, `cause`, or the place of a field among the parent's. */
  readonly roles: readonly ('message' | 'cause' | number)[];
  readonly causeType: JavaType | undefined;
}

export interface InheritedField extends Field {
  /** How a subclass reads it, if it can. */
  readonly accessor: string | undefined;
}

export interface Parent {
  readonly type: ClassType;
  /** What its constructors take beside the message and the cause. */
  readonly fields: readonly InheritedField[];
  readonly openings: readonly Opening[];
  readonly inheritance: Inheritance;
  /** It is sealed, so its subtypes must be final. */
  readonly isSealed: boolean;
}

export const throwable: ClassType = classType('java.lang.Throwable');

const usualOpenings: readonly Opening[] = [
  { roles: ['message'], causeType: undefined },
  { roles: ['message', 'cause'], causeType: throwable },
];
const messageNames = /^(?:m|s|msg|reason|detail|desc|description|text|(?:\w+M|m)essage)$/;

interface Candidate extends Opening {
  readonly fields: readonly InheritedField[];
}

function docOf(parameter: string, javadoc: string): string | undefined {
  const tags = javadoc
    .slice(3, -2)
    .replace(/^[ \t]*\*/gm, '')
    .split(/^\s*(?=@)/m);
  const words = tags
    .map((tag) => tag.trim().split(/\s+/))
    .find(([tag, name]) => tag === '@param' && name === parameter);
  // Links may need imports that the subclass has no other use for.
  return words?.slice(2).join(' ').replaceAll('{@link ', '{@code ') || undefined;
}

function withoutRawTypes(type: JavaType, { catalog }: Context): JavaType {
  return mapType(type, (part) =>
    part.kind === 'class' && part.args.length === 0
      ? { ...part, args: (catalog.find(part)?.parameters ?? []).map(() => anyType) }
      : part,
  );
}

function candidateOf({ parameters, doc }: Method, { methods }: Inheritance, context: Context): Candidate {
  const returning = (name: string, type: JavaType): boolean => {
    const result = methods.get(`${name}()`)?.result;
    return result !== undefined && identityOf(result) === identityOf(type);
  };
  const unnamed = parameters.filter(({ name, type }) => !returning(name, type));
  const message = unnamed.find(({ name, type }) => isString(type) && messageNames.test(name));
  const cause = unnamed.findLast(({ type }) => seenAs(type, 'java.lang.Throwable', context));
  const passed = parameters.filter((parameter) => parameter !== message && parameter !== cause);
  const fieldOf = ({ name, type }: Parameter): InheritedField => {
    const accessor = [name, `get${name.charAt(0).toUpperCase()}${name.slice(1)}`].find((method) =>
      returning(method, type),
    );
    const own = ['message', 'cause'].includes(name) ? `${name}Value` : name;
    return {
      name: own,
      type: withoutRawTypes(type, context),
      doc: docOf(name, doc),
      accessor: accessor && `${accessor}()`,
    };
  };
  return {
    roles: parameters.map((parameter) => {
      if (parameter === message) return 'message';
      return parameter === cause ? 'cause' : passed.indexOf(parameter);
    }),
    causeType: cause?.type,
    fields: passed.map(fieldOf),
  };
}

/** The constructors that take the same fields, and the fewest. One that takes nothing at all is the last resort. */
function bestGroup(candidates: readonly Candidate[]): Candidate[] {
  const keyOf = ({ fields }: Candidate): string => fields.map(({ name, type }) => `${identityOf(type)} ${name}`).join();
  const cost = ({ roles, fields }: Candidate): number =>
    roles.includes('message') ? fields.length : (fields.length || 1000) + 0.5;
  const [best] = [...candidates].sort((a, b) => cost(a) - cost(b));
  return candidates.filter((candidate) => best && keyOf(candidate) === keyOf(best));
}

function parentOf(type: ClassType, context: Context): Parent {
  const { catalog } = context;
  const declaration = catalog.find(type);
  const inheritance = inheritanceOf([type], context);
  if (!declaration) return { type, fields: [], openings: usualOpenings, inheritance, isSealed: false };
  const constructors = declaration.methods.filter(({ result }) => !result);
  const isCallable = (method: Method): boolean =>
    isAvailable(method, type, context) &&
    !method.throwsAny &&
    method.typeParameters.length === 0 &&
    !method.modifiers.includes('@Deprecated');
  const candidates = constructors
    .filter(isCallable)
    .map((method) => candidateOf(catalog.member(method, { type, declaration }), inheritance, context));
  const isImplicit = constructors.length === 0 && !type.packageName.startsWith('java.');
  const openings = isImplicit ? [{ roles: [], causeType: undefined, fields: [] }] : bestGroup(candidates);
  const fields = openings[0]?.fields;
  if (!fields)
    throw new UsageError(`${type.name} has no constructor that a subclass here can call; extend another type`);
  return { type, fields, openings, inheritance, isSealed: declaration.modifiers.includes('sealed') };
}

export function parseParent(text: string, context: Context): Parent {
  const { self } = context;
  const type = resolveType(parseType(text), context);
  const mayBeThrown = seenAs(type, 'java.lang.Throwable', context) || hasUnknownAncestor(type, context);
  const declaration = context.catalog.find(type);
  if (type.kind !== 'class' || type.args.length > 0 || !mayBeThrown || (declaration && declaration.kind !== 'class')) {
    throw new UsageError(`${spell(type)} is not an exception; name one, such as IllegalStateException`);
  }
  if (context.catalog.ancestors(type).some((ancestor) => isSelf(ancestor.type, context))) {
    const home = usualPackageOf(type.name);
    throw new UsageError(
      `${self.name} would extend itself; ${home ? `use ${home}.${type.name}` : 'name another type, with its package'}`,
    );
  }
  if (declaration?.modifiers.includes('final')) throw new UsageError(`${type.name} is final; extend another type`);
  if (declaration) checkPermitted(type, declaration, context);
  else context.warn(`${type.name} is not known here; it needs the constructors (String) and (String, Throwable)`);
  return parentOf(type, context);
}

/** `Exception` or `RuntimeException`. Most runs extend one, and need not parse it and its ancestors to learn this. */
export function generalParent(isChecked: boolean): Parent {
  return {
    type: classType(isChecked ? 'java.lang.Exception' : 'java.lang.RuntimeException'),
    fields: [],
    openings: [...usualOpenings, { roles: [], causeType: undefined }, { roles: ['cause'], causeType: throwable }],
    inheritance: { methods: new Map(), unknown: [], memberTypes: [] },
    isSealed: false,
  };
}

export function isUnchecked({ type }: Parent, context: Context): boolean {
  return ['java.lang.RuntimeException', 'java.lang.Error'].some((name) => seenAs(type, name, context));
}
