import { Failure } from '../../../lib/errors.ts';
import type { Stack } from '../../stack.ts';

export const stack: Stack = {
  plan() {
    throw new Failure('the python stack is not built yet');
  },
};
