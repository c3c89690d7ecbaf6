'use client';
import { byDefault, named, namespace, required } from 'old-library';
import React from 'react';
import onClickOutside from 'react-onoutside';
import * as requiredPackage from './requiredPackage.cjs';

export default class Measured extends React.Component {
  componentDidMount() {
    window.found = [byDefault, named, namespace, required].map((find) => find(this).id);
    window.isOneCopy = requiredPackage.onClickOutside === onClickOutside;
  }
  render() {
    return <p id="measured" />;
  }
}
