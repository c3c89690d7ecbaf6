import 'react-onclickoutside/find-dom-node';
import { named as mjs } from 'mjs-library/named.mjs';
import { named as typeModule } from 'type-module-library/named.js';
import { findInEveryWay } from './callers.js';

window.result = findInEveryWay({ mjs, typeModule });
