import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside from 'react-onclickoutside';
import withOnBlur from 'react-onclickoutside/onblur';
import show from './menu';

show(React, ReactDOM, (Menu) => withOnBlur()(onClickOutside(Menu)));
