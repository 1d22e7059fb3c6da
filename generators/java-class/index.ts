import { generatorFor } from '../yeoman.ts';
import { javaClass } from './recipe.ts';

export default generatorFor(javaClass);
