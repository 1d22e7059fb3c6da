import { generatorFor } from '../yeoman.ts';
import { license } from './recipe.ts';

export default generatorFor(license);
