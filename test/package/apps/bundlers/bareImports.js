import 'react-onclickoutside/find-dom-node';
import 'react-onclickoutside/audit';
import { findInEveryWay } from './callers.js';

window.result = { found: findInEveryWay(), isAuditOn: !!window.REACT_ONOUTSIDE_AUDIT };
