import { generatorFor } from '../yeoman.ts';
import { script } from './recipe.ts';

export default generatorFor(script);
