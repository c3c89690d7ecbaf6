/* eslint-disable @typescript-eslint/no-require-imports -- this form is what is tested */
import onClickOutside = require('react-onoutside');
import withOnBlur = require('react-onoutside/onblur');

const config: onClickOutside.ConfigObject = {};
const Empty = () => null;

export const wrapped = [onClickOutside(Empty, config), onClickOutside.default(Empty), withOnBlur()(Empty)];
export const className: string = onClickOutside.IGNORE_CLASS_NAME;
