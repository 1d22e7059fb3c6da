import { Failure } from '../lib/errors.ts';
import { type ProjectAnswers, projectQuestions } from '../lib/questions/project.ts';
import { type AnyRecipe, defineRecipe } from '../lib/recipe.ts';

export const javaRecord: AnyRecipe = defineRecipe<ProjectAnswers>({
  name: 'java-record',
  summary: 'Not built yet.',
  examples: [],
  questions: projectQuestions,
  plan() {
    throw new Failure('java-record is not built yet');
  },
});
