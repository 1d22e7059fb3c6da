import type { Field } from '../lib/java/fields.ts';
import { code } from '../lib/java/layout/imports.ts';
import type { JavaType } from '../lib/java/syntax/types.ts';
import { phraseFor } from '../lib/java/wording.ts';
import { type Opening, type Parent, throwable } from './parent.ts';

/** One of the exception's constructors, and the parent's that it calls. */
export interface Route {
  readonly opening: Opening;
  readonly causeType: JavaType | undefined;
}

export interface ParameterView {
  readonly name: string;
  readonly type: string;
  readonly phrase: string;
}

export function parameterOf(field: Field): ParameterView {
  return { name: field.name, type: code(field.type), phrase: phraseFor(field) };
}

export interface ConstructorView {
  readonly parameters: readonly ParameterView[];
  readonly hasCause: boolean;
  readonly checksNull: boolean;
  readonly superArguments: readonly string[];
  /** The parent takes no cause, so it is set afterwards. */
  readonly lateCause: string | undefined;
}

const takesMessage = ({ roles }: Opening): boolean => roles.includes('message');

/** One without a cause and one with. If the parent insists on a cause, there is only the second. */
export function routesOf({ openings }: Parent, withMessage: boolean): Route[] {
  const pick = (withCause: boolean): Opening | undefined => {
    const fitting = openings.filter(({ causeType }) => (causeType !== undefined) === withCause);
    return fitting.find((opening) => takesMessage(opening) === withMessage) ?? fitting[0];
  };
  const plain = pick(false);
  const caused = pick(true) ?? plain;
  return [
    ...(plain ? [{ opening: plain, causeType: undefined }] : []),
    ...(caused ? [{ opening: caused, causeType: caused.causeType ?? throwable }] : []),
  ];
}

export function passesMessage(routes: readonly Route[]): boolean {
  return routes.every(({ opening }) => takesMessage(opening));
}

export interface Arguments {
  /** Its parameters before the cause. */
  readonly fields: readonly Field[];
  readonly parent: Parent;
  /** None if the message is built later. */
  readonly message: string | undefined;
  /** It is in a sealed family, whose base checks the arguments that it gets. */
  readonly isMember: boolean;
}

export function constructorOf(
  { opening, causeType }: Route,
  { fields, parent, message, isMember }: Arguments,
): ConstructorView {
  const cause = isMember ? 'cause' : 'Objects.requireNonNull(cause, "cause")';
  const all = causeType
    ? [...fields, { name: 'cause', type: causeType, doc: 'the failure that led to this one' }]
    : fields;
  return {
    parameters: all.map(parameterOf),
    hasCause: causeType !== undefined,
    checksNull: all.some(
      (field) => field.type.kind !== 'primitive' && (isMember || !parent.fields.some((other) => other === field)),
    ),
    superArguments: opening.roles.map((role) => {
      if (role === 'message') return message ?? '(String) null';
      return role === 'cause' ? cause : (parent.fields[role]?.name ?? '');
    }),
    lateCause: causeType && !opening.causeType ? cause : undefined,
  };
}
