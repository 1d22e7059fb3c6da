import { generatorFor } from '../yeoman.ts';
import { javaException } from './recipe.ts';

export default generatorFor(javaException);
