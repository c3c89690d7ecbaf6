/* eslint-disable @typescript-eslint/no-require-imports -- this form is tested too */
import * as React from 'react';
import { setOnClickOutsideDefaults as fromAlias } from 'react-onclickoutside';
import { auditReport } from 'react-onclickoutside/audit';
import onClickOutside, { ConfigObject, setOnClickOutsideDefaults } from 'react-onoutside';
import required = require('react-onoutside');

declare const isOn: boolean;
const Menu = (props: { title: string }) => <p>{props.title}</p>;

const config: ConfigObject = { boundary: 'legacy' };
export const Legacy = onClickOutside(Menu, { boundary: 'legacy' });
// @ts-expect-error there are three boundaries
onClickOutside(Menu, { boundary: 'dom' });

setOnClickOutsideDefaults({
  boundary: 'legacy',
  checkInOutside: (node, isOutside) => isOutside && !node.hidden,
  capture: true,
  detectIframes: true,
});
setOnClickOutsideDefaults({ boundary: 'tree', checkInOutside: isOn && ((node) => !node.hidden) });
setOnClickOutsideDefaults({ boundary: isOn ? 'node' : undefined, checkInOutside: false });
setOnClickOutsideDefaults({ boundary: config.boundary });
setOnClickOutsideDefaults({});
setOnClickOutsideDefaults(null);
setOnClickOutsideDefaults();
fromAlias({ boundary: 'legacy' });
required.setOnClickOutsideDefaults({ boundary: 'legacy' });

// @ts-expect-error there are three boundaries
setOnClickOutsideDefaults({ boundary: 'dom' });
// @ts-expect-error under the alias too
fromAlias({ boundary: 'dom' });
// @ts-expect-error and when required
required.setOnClickOutsideDefaults({ boundary: 'dom' });
// @ts-expect-error it takes an object
setOnClickOutsideDefaults('legacy');
// @ts-expect-error capture is a boolean
setOnClickOutsideDefaults({ capture: 'yes' });
// @ts-expect-error checkInOutside is a function or false
setOnClickOutsideDefaults({ checkInOutside: true });
// @ts-expect-error the node is typed
setOnClickOutsideDefaults({ checkInOutside: (node) => node.noSuchProperty });
// @ts-expect-error only four keys have a default for the page
setOnClickOutsideDefaults({ excludeScrollbar: true });
// @ts-expect-error it returns nothing
export const previous: object = setOnClickOutsideDefaults();

// A user's emitted declarations must be able to name these inferred types.
type Defaults = Parameters<typeof setOnClickOutsideDefaults>[0];
export const configure = setOnClickOutsideDefaults;
export const setters = { fromAlias, required: required.setOnClickOutsideDefaults };
export const bound = setOnClickOutsideDefaults.bind(null);
export const orLegacy = (defaults: NonNullable<Defaults>) => (isOn ? defaults : undefined);
export const withCapture = (defaults: Defaults) => ({ ...defaults, capture: true });
export const uncheckedPlaces = auditReport()[0].places.filter((place) => place.compared === 0);
export const names: string[] = uncheckedPlaces.map((place) => place.where);
