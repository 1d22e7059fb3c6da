import { Failure } from '../lib/errors.ts';
import { type ProjectAnswers, projectQuestions } from '../lib/questions/project.ts';
import { type AnyRecipe, defineRecipe } from '../lib/recipe.ts';

export const dockerfile: AnyRecipe = defineRecipe<ProjectAnswers>({
  name: 'dockerfile',
  summary: 'Not built yet.',
  examples: [],
  questions: projectQuestions,
  plan() {
    throw new Failure('dockerfile is not built yet');
  },
});
