import React from 'react';
import type { Fiber } from './fiber';

/** The component that is rendering now. React's development builds record it on each new element. */
export function currentOwner(): Fiber | undefined {
  const element: object = React.createElement('div');
  return Reflect.get(element, '_owner') || undefined;
}
