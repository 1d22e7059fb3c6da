import { generatorFor } from '../yeoman.ts';
import { dockerfile } from './recipe.ts';

export default generatorFor(dockerfile);
