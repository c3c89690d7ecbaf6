/** The same page for webpack 4 and for script tags, in syntax that both can parse. */
module.exports = function show(React, ReactDOM, wrap) {
  class Menu extends React.Component {
    constructor(props) {
      super(props);
      this.state = { isOpen: false };
    }
    handleClickOutside() {
      this.setState({ isOpen: false });
    }
    render() {
      const open = () => this.setState({ isOpen: true });
      return React.createElement(
        'div',
        null,
        React.createElement('button', { id: 'open', onClick: open }, `React ${React.version}`),
        this.state.isOpen && React.createElement('p', { id: 'menu' }, 'Menu'),
      );
    }
  }
  ReactDOM.render(React.createElement(wrap(Menu)), document.getElementById('app'));
};
