// Where the install cards get the package. Only this file changes when the package is first published.
import React from 'react';
import { version } from '../../package.json';

const TARBALL = `react-onoutside-${version}.tgz`;

export const INSTALL_SPEC = `./${TARBALL}`;
export const SWAP_SPEC = `file:./${TARBALL}`;
export const INTRODUCTION = (
  <>
    The package is not on npm yet. Run <code>npm pack</code> in the clone that serves this page, and copy{' '}
    <code>{TARBALL}</code> next to your app’s package.json. Then choose one of these three ways to use it.
  </>
);
