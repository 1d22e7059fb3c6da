import { headerLines } from '../license/header.ts';
import type { PlannedFile, PlanTools } from '../recipe.ts';
import { code, withImports } from './layout/imports.ts';
import { withLineBreaks } from './layout/line-breaks.ts';
import { commentText } from './layout/text.ts';
import { fileOf } from './place.ts';
import type { JavaAnswers } from './questions.ts';
import type { Context } from './types/context.ts';
import { usualPackageOf } from './types/jdk.ts';

export interface TypeToWrite {
  readonly template: string;
  readonly view: object;
  readonly context: Context;
  readonly variables: readonly string[];
  /** Its own and those that it inherits. */
  readonly memberTypes: readonly string[];
}

/** Javadoc for what a method returns. The short form came with Java 16. */
function returnsDoc(version: number): (phrase: string) => string {
  return (phrase) =>
    version >= 17
      ? `/** {@return ${phrase}} */`
      : ['/**', `* Returns ${phrase}.`, '*', `* @return ${phrase}`, '*/'].join('\n     ');
}

export function sourceFile(type: TypeToWrite, answers: JavaAnswers, { render, warn }: PlanTools): PlannedFile {
  const { self, catalog, parameters, version } = type.context;
  const { packageName, name } = self;
  if (usualPackageOf(name) === 'java.lang') {
    warn(`${name} hides java.lang.${name} from all of ${packageName}; consider another name`);
  }
  catalog.sources.add(packageName, name);
  const body = render(type.template, {
    name: code({ kind: 'variable', name }),
    returnsDoc: returnsDoc(version),
    hasSerialAnnotation: version >= 17,
    ...type.view,
  });
  const { text, imports } = withImports(body, {
    packageName,
    name,
    locals: [...parameters.map((parameter) => parameter.name), ...type.memberTypes],
    variables: type.variables,
    isInPackage: (other) => catalog.sources.namesIn(packageName).has(other),
  });
  const header = headerLines(answers).map(commentText);
  return {
    path: fileOf(answers.sourceRoot, packageName, name),
    text: render('java/file', { header, packageName, imports, body: withLineBreaks(text).trim() }),
  };
}
