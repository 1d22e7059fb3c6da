import path from 'node:path';
import fc from 'fast-check';
import { joined, nameOf, parentOf, resolved } from '../../../generators/lib/files/paths.ts';
import { seeded } from '../../support/property.js';
import { assert, test } from '../../support/suite.js';

const part = fc.constantFrom('', '.', '..', '..', '...', '.a', 'a.', 'b', 'c d', 'e\\f');
const anyPath = fc.array(part, { minLength: 1, maxLength: 5 }).map((parts) => parts.join('/'));

test('the short cuts give what node:path gives', () => {
  const check = (folder, file) => {
    const base = path.resolve(path.sep, folder);
    const absolute = path.resolve(base, file);
    assert.is(joined(folder, file), path.posix.join(folder, file));
    assert.is(resolved(base, file), absolute);
    assert.is(parentOf(absolute), path.dirname(absolute));
    assert.is(nameOf(absolute), path.basename(absolute));
  };
  fc.assert(fc.property(anyPath, anyPath, check), seeded(20_000));
});

test.run();
