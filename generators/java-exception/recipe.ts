import { Failure } from '../lib/errors.ts';
import { type ProjectAnswers, projectQuestions } from '../lib/questions/project.ts';
import { type AnyRecipe, defineRecipe } from '../lib/recipe.ts';

export const javaException: AnyRecipe = defineRecipe<ProjectAnswers>({
  name: 'java-exception',
  summary: 'Not built yet.',
  examples: [],
  questions: projectQuestions,
  plan() {
    throw new Failure('java-exception is not built yet');
  },
});
