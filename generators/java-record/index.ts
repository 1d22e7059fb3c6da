import { generatorFor } from '../yeoman.ts';
import { javaRecord } from './recipe.ts';

export default generatorFor(javaRecord);
