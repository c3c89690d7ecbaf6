import * as library from 'old-library';
import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { byDefault } from './old-library/default.js';
import { named } from './old-library/named.js';
import { namespace } from './old-library/namespace.js';

function answersOf(callers, instance) {
  const answers = {};
  for (const name of Object.keys(callers)) {
    try {
      answers[name] = callers[name](instance).id;
    } catch (error) {
      answers[name] = error.name;
    }
  }
  return answers;
}

/** Mounts a class, and gives the id of the node that each way to call `findDOMNode` finds for it. */
export function findInEveryWay(moreCallers) {
  let found;
  class Menu extends React.Component {
    componentDidMount() {
      found = { app: answersOf({ byDefault, named, namespace }, this), library: answersOf(library, this) };
      if (moreCallers) found.more = answersOf(moreCallers, this);
    }
    render() {
      return React.createElement('p', { id: 'menu' });
    }
  }
  flushSync(() => createRoot(document.createElement('div')).render(React.createElement(Menu)));
  return found;
}
