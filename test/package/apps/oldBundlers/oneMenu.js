// The usual app, which has only the HOC. Here webpack puts the package in one scope, so a minifier inlines much more.
import React from 'react';
import onClickOutside from 'react-onclickoutside';
import { content, show } from './page';

var Menu = onClickOutside(function () {
  return content('onClickOutside');
});

show({
  onClickOutside: function (props) {
    return React.createElement(Menu, { handleClickOutside: props.close });
  },
});
