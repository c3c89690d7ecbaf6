import { auditReport } from 'react-onclickoutside/audit';
import { named } from 'native-library/named.js';
import { findInEveryWay } from './callers.js';

test('every caller has findDOMNode', () => {
  const answers = Object.values(findInEveryWay()).flatMap(Object.values);
  expect(new Set(answers)).toEqual(new Set(['menu']));
  expect(named(document.body)).toBe(document.body);
});

test('the audit is on', () => {
  expect([globalThis.REACT_ONOUTSIDE_AUDIT, auditReport()]).toEqual([true, []]);
});

test('require gives the CommonJS build, and it is callable', () => {
  expect(require.resolve('react-onclickoutside')).toMatch(/dist.cjs.index\.js$/);
  expect(require('react-onclickoutside/onblur')()(function Menu() {}).displayName).toBe('WithOnBlur(Menu)');
});
