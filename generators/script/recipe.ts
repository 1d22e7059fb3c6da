import { Failure } from '../lib/errors.ts';
import { type ProjectAnswers, projectQuestions } from '../lib/questions/project.ts';
import { type AnyRecipe, defineRecipe } from '../lib/recipe.ts';

export const script: AnyRecipe = defineRecipe<ProjectAnswers>({
  name: 'script',
  summary: 'Not built yet.',
  examples: [],
  questions: projectQuestions,
  plan() {
    throw new Failure('script is not built yet');
  },
});
