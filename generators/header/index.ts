import { generatorFor } from '../yeoman.ts';
import { header } from './recipe.ts';

export default generatorFor(header);
