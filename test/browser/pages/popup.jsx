import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from '../../support/createRoot';
import { makeSubject } from '../../support/subjects';

/** The usual way: render into a loose container, and move it into the new window after mount. */
class Popup extends React.Component {
  container = document.createElement('div');
  componentDidMount() {
    window.popup = window.open('', '', 'width=300,height=300');
    window.popup.document.body.appendChild(this.container);
  }
  render() {
    return ReactDOM.createPortal(this.props.children, this.container);
  }
}

function Page({ Subject }) {
  const [isOpen, setIsOpen] = React.useState(false);
  return (
    <>
      <button onClick={() => setIsOpen(true)}>Open</button>
      {isOpen && (
        <Popup>
          <Subject onOutside={(event) => window.calls.push(event.type)}>
            <div style={{ height: 80 }} />
          </Subject>
        </Popup>
      )}
    </>
  );
}

window.calls = [];
window.show = (api) => createRoot(document.getElementById('app')).render(<Page Subject={makeSubject(api)} />);
