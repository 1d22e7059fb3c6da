import { generatorForCommand } from '../yeoman.ts';
import { update } from './command.ts';

export default generatorForCommand(update);
