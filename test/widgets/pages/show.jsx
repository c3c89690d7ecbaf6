import React from 'react';
import originalWithOnBlur from 'react-onblur';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';

const Original = originalWithOnBlur()(
  class Legacy extends React.Component {
    componentDidMount() {
      this.props.setBlurListener((event) => this.props.onOutside(event));
    }
    render() {
      return <div id="subject">{this.props.children}</div>;
    }
  },
);

/** The component under test. It stays open, and notes the event type of each call. */
export function subjectFor(api, options) {
  const Listening = api === 'react-onblur' ? Original : makeSubject(api, options);
  return function Subject({ onOutside, children }) {
    function note(event) {
      window.calls.push(event.type);
      onOutside?.();
    }
    return <Listening onOutside={note}>{children}</Listening>;
  };
}

export function addStyle(css) {
  document.head.appendChild(document.createElement('style')).append(css);
}

/** Lets a test show one of these scenes. Each gets `Subject`, the props that the test gives, and those given here. */
export function offer(scenes, widgets) {
  window.calls = [];
  window.show = (name, api, options, props) => {
    const Scene = scenes[name];
    createRoot(document.getElementById('app')).render(
      <Scene Subject={subjectFor(api, options)} {...widgets} {...props} />,
    );
  };
}
