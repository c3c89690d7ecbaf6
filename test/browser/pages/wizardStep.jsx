import React from 'react';
import { withOnBlur } from 'react-onoutside';
import { note, offer } from './scenes';

const focusNext = () => document.getElementById('next').focus();

/** A key hides the field and focuses one outside. It is a class, so that it runs on React 15 too. */
class Step extends React.Component {
  state = { isHidden: false };

  componentDidMount() {
    this.props.setBlurListener((event) => note(event.type));
  }

  finish = () => {
    if (this.props.waitsForRender) {
      this.setState({ isHidden: true }, focusNext);
    } else {
      this.setState({ isHidden: true });
      focusNext();
    }
  };

  render() {
    return (
      <div onBlur={() => {}}>
        <p>Step</p>
        <input id="field" hidden={this.state.isHidden} onKeyDown={this.finish} />
      </div>
    );
  }
}

const WrappedStep = withOnBlur()(Step);

offer({
  step: (waitsForRender) => (
    <div>
      <WrappedStep waitsForRender={waitsForRender} />
      <input id="next" />
    </div>
  ),
});
