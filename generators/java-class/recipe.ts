import { Failure } from '../lib/errors.ts';
import { type ProjectAnswers, projectQuestions } from '../lib/questions/project.ts';
import { type AnyRecipe, defineRecipe } from '../lib/recipe.ts';

export const javaClass: AnyRecipe = defineRecipe<ProjectAnswers>({
  name: 'java-class',
  summary: 'Not built yet.',
  examples: [],
  questions: projectQuestions,
  plan() {
    throw new Failure('java-class is not built yet');
  },
});
