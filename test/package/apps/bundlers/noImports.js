import 'react-onclickoutside';
import { findInEveryWay } from './callers.js';

window.result = { found: findInEveryWay(), isAuditOn: !!window.REACT_ONOUTSIDE_AUDIT };
