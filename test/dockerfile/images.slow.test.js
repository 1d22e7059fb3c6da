// Builds and runs the projects in images/. See docs/image-tests.md.
import { images } from '../support/images.js';
import { test } from '../support/suite.js';
import { chosen } from './images/choice.js';
import './images/go-rust.js';
import './images/go-rust-libraries.js';
import './images/gradle-plugins.js';
import './images/java.js';
import './images/java-frameworks.js';
import './images/node.js';
import './images/node-back-ends.js';
import './images/node-frameworks.js';
import './images/package-managers.js';
import './images/private-registries.js';
import './images/python.js';
import './images/python-frameworks.js';
import './images/release.js';
import './images/shell.js';
import './images/special.js';

for (const { name, body } of chosen()) test(name, { needs: [images] }, body);

test.run();
