// React's own types let such a component take any prop, so users' code may pass one.
import * as React from 'react';
import { Blurring, Pressing } from './anyPropTypes';

export const elements = [<Pressing title="" colour="" />, <Blurring title="" colour="" />];
