import { Failure } from '../../../lib/errors.ts';
import type { Stack } from '../../stack.ts';

export const stack: Stack = {
  plan() {
    throw new Failure('the go stack is not built yet');
  },
};
