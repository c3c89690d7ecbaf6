/** @jest-environment node */
import React from 'react';
import { renderToString } from 'react-dom/server';
import TestRenderer from 'react-test-renderer';
import { APIS } from '../support/apis';
import { makeSubject } from '../support/subjects';

describe.each(APIS)('%s with no DOM', (api) => {
  const Subject = makeSubject(api);
  const element = <Subject onOutside={() => {}}>menu</Subject>;

  test('renders on the server', () => {
    expect(renderToString(element)).toBe('<div id="subject">menu</div>');
  });

  afterEach(() => delete globalThis.document);

  test.each([undefined, {}])(
    'mounts and unmounts in react-test-renderer, with %p as the document',
    (stub) => {
      globalThis.document = stub;
      const renderer = TestRenderer.create(element);
      expect(renderer.toJSON().children).toEqual(['menu']);
      renderer.unmount();
    },
  );
});
