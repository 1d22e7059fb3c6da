import { generatorFor } from '../yeoman.ts';
import { app } from './recipe.ts';

export default generatorFor(app);
