import ReactDOM from 'react-dom';
import * as client from 'react-dom-client';

/** A root that renders synchronously, on any version. `react-dom-client` is an alias; see versions.js. */
export function createRoot(container) {
  const create = Reflect.get(client, 'createRoot');
  if (!create) {
    return {
      render: (element) => void ReactDOM.render(element, container),
      unmount: () => void ReactDOM.unmountComponentAtNode(container),
    };
  }
  const root = create(container);
  return {
    render: (element) => ReactDOM.flushSync(() => root.render(element)),
    unmount: () => root.unmount(),
  };
}
