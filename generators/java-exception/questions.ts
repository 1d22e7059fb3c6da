import { naming, UsageError } from '../lib/errors.ts';
import { type Field, fieldsQuestion, resolveField } from '../lib/java/fields.ts';
import { checkTypeName, freshName } from '../lib/java/names.ts';
import {
  contextOf,
  type Equality,
  equalityQuestion,
  type JavaAnswers,
  javaQuestions,
  parseTypeName,
  type TypeName,
} from '../lib/java/questions.ts';
import type { Context } from '../lib/java/types/context.ts';
import { hasUnknownAncestor } from '../lib/java/types/relations.ts';
import { listOf, type Questions, type Scope } from '../lib/questions/question.ts';
import { contextFor, type Subtype } from './family.ts';
import { type Message, parseMessage } from './message.ts';
import { generalParent, isUnchecked, type Parent, parseParent } from './parent.ts';

export interface ExceptionAnswers extends JavaAnswers {
  readonly checked: boolean;
  readonly extends: Parent | undefined;
  readonly fields: readonly Field[];
  readonly subtypes: readonly Subtype[];
  readonly message: Message | undefined;
  readonly lazyMessage: boolean;
  readonly equality: Equality | undefined;
}

type SubtypeEntry = Omit<Subtype, 'message'> & { readonly message: string | undefined };

const messageHelp = 'The message, in which {field} is filled in and {{ and }} are braces';
const reservedFields: Readonly<Record<string, string>> = {
  message: "an exception builds its message from its fields; name this one detail, and give --message '{detail}'",
  cause: 'every exception has a constructor that takes a cause; leave this field out, or name it reason',
};

function withSuffix(name: string): string {
  return name.endsWith('Exception') ? name : `${name}Exception`;
}

function parseName(text: string, scope: Scope<JavaAnswers>): TypeName {
  const name = parseTypeName(text, scope);
  const simple = withSuffix(name.simple);
  if (name.parameters.length > 0) throw new UsageError(`Java has no generic exceptions; use ${simple} alone`);
  return { ...name, simple };
}

function checkName(name: string): void {
  if (Object.hasOwn(reservedFields, name)) throw new UsageError(reservedFields[name]);
}

function inheritedFields(answers: ExceptionAnswers): readonly Field[] {
  return answers.extends?.fields ?? [];
}

/** `spare` counts a constructor's other parameters: the cause, and in a family the message. */
function finishField(
  field: Field,
  earlier: readonly Field[],
  answers: ExceptionAnswers,
  context: Context,
  spare: number,
): Field {
  const { methods } = (answers.extends ?? generalParent(answers.checked, context)).inheritance;
  const method = methods.get(`${field.name}()`);
  if (method && !method.isAbstract && !inheritedFields(answers).some(({ name }) => name === field.name)) {
    throw new UsageError(`${method.owner.name} has a method ${field.name}() already; use ${field.name}Value`);
  }
  return resolveField(field, [...inheritedFields(answers), ...earlier], context, spare);
}

async function finishSubtype(
  entry: SubtypeEntry,
  scope: Scope<ExceptionAnswers>,
  earlier: readonly Subtype[],
): Promise<Subtype> {
  const { answers } = scope;
  if (answers.javaVersion < 17) {
    throw new UsageError(`a sealed family needs Java 17 or later; for Java ${answers.javaVersion}, use --extends`);
  }
  const name = withSuffix(entry.name);
  // Some file systems do not tell capitals from small letters.
  const isTaken = (other: string): boolean =>
    [answers.name.simple, ...earlier.map((subtype) => subtype.name)].some(
      (taken) => taken.toLowerCase() === withSuffix(other).toLowerCase(),
    );
  if (isTaken(name)) {
    throw new UsageError(
      `the family has a ${name} already; use ${withSuffix(freshName(name.replace(/Exception$/, ''), isTaken))}`,
    );
  }
  const context = contextFor(name, await contextOf(scope));
  const fields: Field[] = [];
  for (const field of entry.fields) {
    fields.push(
      await naming(field.name, () => finishField(field, [...answers.fields, ...fields], answers, context, 1)),
    );
  }
  const all = [...inheritedFields(answers), ...answers.fields, ...fields];
  const { message: text } = entry;
  const message = text === undefined ? undefined : await naming('message', () => parseMessage(text, all));
  return { name, description: entry.description, fields, message };
}

export const exceptionQuestions: Questions<ExceptionAnswers> = {
  ...javaQuestions({
    noun: 'exception',
    nameHelp: "The exception's name, simple or qualified. It gains the suffix Exception",
    parseName,
  }),
  checked: {
    kind: 'switch',
    help: 'Extend Exception, not RuntimeException',
    prompt: 'Checked, so that callers must handle it?',
  },
  extends: {
    kind: 'text',
    placeholder: 'TYPE',
    help: "The exception to extend. Its constructor's fields are passed on",
    prompt: 'A more specific exception to extend (optional)',
    async parse(text, scope) {
      const context = await contextOf(scope);
      const parent = parseParent(text, context);
      if (scope.answers.checked && !hasUnknownAncestor(parent.type, context) && isUnchecked(parent, context)) {
        throw new UsageError(`${parent.type.name} is unchecked; leave out --checked, or extend a checked exception`);
      }
      return parent;
    },
  },
  fields: fieldsQuestion<ExceptionAnswers>({
    checkName,
    finish: async (field, scope, earlier) => finishField(field, earlier, scope.answers, await contextOf(scope), 1),
  }),
  subtypes: listOf<Subtype, ExceptionAnswers, SubtypeEntry>({
    flag: 'subtype',
    noun: 'a subtype',
    help: "Makes a sealed family with this member, as 'Name # description'. In an answers file, it can have its own fields and message",
    prompt: 'Make it a sealed family, and add a subtype?',
    askIf: ({ answers }) => answers.javaVersion >= 17,
    entry: {
      name: {
        kind: 'text',
        help: "The subtype's name",
        prompt: 'Subtype name',
        required: true,
        parse: (name, { warn }) => checkTypeName(name, warn),
      },
      description: { kind: 'text', help: 'One sentence about it', prompt: 'Its description (optional)' },
      fields: {
        ...fieldsQuestion<SubtypeEntry>({ checkName, finish: (field) => field }),
        prompt: 'Give it a field of its own?',
      },
      message: { kind: 'text', help: messageHelp, prompt: 'Its message, with {field} for values (optional)' },
    },
    fromShorthand(text) {
      const [, name, description] = /^([^#]*)(?:#(.*))?$/s.exec(text) ?? [];
      return { name, description };
    },
    toShorthand: ({ name, description, fields, message }) =>
      fields || message ? undefined : `${name}${description ? ` # ${description}` : ''}`,
    finish: finishSubtype,
  }),
  message: {
    kind: 'text',
    verbatim: true,
    help: `${messageHelp}. Default: built from the name and fields`,
    prompt: 'Message, with {field} for values (optional)',
    askIf: ({ answers }) => answers.subtypes.length === 0,
    parse(text, { answers }) {
      return text.trim() === '' ? undefined : parseMessage(text, [...inheritedFields(answers), ...answers.fields]);
    },
  },
  lazyMessage: { kind: 'switch', help: 'Build the message in getMessage(), not in the constructor' },
  equality: { ...equalityQuestion, help: `${equalityQuestion.help}. Default: universal, or identity with no fields` },
};
