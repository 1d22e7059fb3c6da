import { generatorFor } from '../yeoman.ts';
import { lintConfig } from './recipe.ts';

export default generatorFor(lintConfig);
