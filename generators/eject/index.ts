import { generatorForCommand } from '../yeoman.ts';
import { eject } from './command.ts';

export default generatorForCommand(eject);
