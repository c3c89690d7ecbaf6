import emotion from '@emotion/styled';
import { styled as stitches } from '@stitches/react';
import glamorous from 'glamorous';
import { inject, observer, Provider } from 'mobx-react';
import Radium19 from 'radium-0.19';
import Radium24 from 'radium-0.24';
import Radium26 from 'radium-0.26';
import React from 'react';
import CSSModules from 'react-css-modules';
import ReactDOM from 'react-dom';
import { Layer, Rect, Stage } from 'react-konva';
import originalWithOnBlur from 'react-onblur';
import original from 'react-onclickoutside';
import { onClickOutside, withOnBlur } from 'react-onoutside';
import { MemoryRouter, withRouter } from 'react-router';
import styled from 'styled-components';

const report = (name) => () => window.heard.push(name);
const close = report('menu');

const HOCS = {
  'react-onclickoutside': original,
  onClickOutside,
  'react-onblur': originalWithOnBlur(),
  withOnBlur: withOnBlur(),
};

/** A class of its own for each scene, as some libraries change the one that they are given. */
const menuClass = () =>
  class Menu extends React.Component {
    componentDidMount() {
      this.props.setBlurListener?.(close);
    }
    handleClickOutside() {
      close();
    }
    render() {
      return <p id="menu">Menu</p>;
    }
  };

/** `withRouter` hoists a styled component's statics onto a function, from where a HOC may hoist them again. */
function restyled(style) {
  return (wrap) => {
    const Styled = style(wrap(withRouter(style('p'))));
    return () => (
      <Styled id="menu" handleClickOutside={close}>
        Menu
      </Styled>
    );
  };
}

const SCENES = {
  'Radium 0.19': (wrap) => Radium19(wrap(menuClass())),
  'Radium 0.24': (wrap) => Radium24(wrap(menuClass())),
  'Radium 0.26': (wrap) => Radium26(wrap(menuClass())),
  'react-css-modules': (wrap) => CSSModules(wrap(menuClass()), {}),
  'mobx-react'(wrap) {
    const Observed = observer(wrap(inject('store')(menuClass())));
    return () => <Observed handleClickOutside={close} />;
  },
  'styled-components': restyled((tag) => styled(tag)({ margin: 0 })),
  Emotion: restyled((tag) => emotion(tag)({ margin: 0 })),
  glamorous: restyled((tag) => glamorous(tag)({ margin: 0 })),
  Stitches: restyled((tag) => stitches(tag, { margin: 0 })),

  'react-konva'(wrap) {
    const Shape = wrap(function Square() {
      return <Rect width={20} height={20} fill="red" />;
    });
    return () => (
      <Stage width={50} height={50}>
        <Layer>
          <Shape handleClickOutside={close} />
        </Layer>
      </Stage>
    );
  },

  'a getter stored on the function'(wrap) {
    function Menu({ id }) {
      const ref = React.useRef();
      Menu.root = () => ref.current;
      return (
        <p id={id} ref={ref}>
          Menu
        </p>
      );
    }
    const Wrapped = wrap(Menu, { setClickOutsideRef: () => Menu.root });
    const copy = (id) => <Wrapped id={id} handleClickOutside={report(id)} />;
    ReactDOM.render(copy('first'), document.body.appendChild(document.createElement('div')));
    return () => copy('second');
  },

  'a frame that navigates'(wrap) {
    const Wrapped = wrap(menuClass());
    const frame = document.body.appendChild(document.createElement('iframe'));
    const { body } = frame.contentDocument;
    return function Page() {
      const [isOpen, setIsOpen] = React.useState(true);
      React.useEffect(() => {
        frame.onload = () => setIsOpen(false);
        frame.src = 'data:text/html,Elsewhere';
      }, []);
      return isOpen ? ReactDOM.createPortal(<Wrapped />, body) : <p id="survivor" />;
    };
  },
};

window.heard = [];
window.show = (scene, hoc) => {
  const Scene = SCENES[scene](HOCS[hoc]);
  ReactDOM.render(
    <Provider store={{}}>
      <MemoryRouter>
        <Scene />
      </MemoryRouter>
    </Provider>,
    document.getElementById('app'),
  );
};
