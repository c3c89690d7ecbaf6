import { codeBlocks } from '../support/docs';
import { createApp, FROM_TARBALL, reactOf } from './app';

const EXAMPLES = codeBlocks(/jsx/, ['docs/testing.md']);
/** What a Vitest user has in place of Jest's globals, and enzyme's usual set-up. */
const PREAMBLE = `import { expect, test, vi as jest } from 'vitest';
import { configure } from 'enzyme';
import Adapter from '@cfaester/enzyme-adapter-react-18';
configure({ adapter: new (Adapter.default ?? Adapter)() });
`;

let app;
beforeAll(() => {
  const dependencies = {
    ...reactOf('18'),
    'react-onoutside': FROM_TARBALL,
    'react-onclickoutside': '6.13.2',
    'react-onblur': '2.0.1',
    vitest: '4',
    jsdom: '26',
    'happy-dom': '21',
    '@happy-dom/global-registrator': '21',
    '@testing-library/dom': '10',
    '@testing-library/react': '16',
    '@testing-library/user-event': '14',
    enzyme: '3',
    'prop-types': '15',
    '@cfaester/enzyme-adapter-react-18': '0.8',
  };
  const overrides = {
    cheerio: '1.0.0-rc.12',
    'react-onblur': { react: '$react', 'react-dom': '$react-dom' },
  };
  app = createApp('apps/vitest', { dependencies, overrides });
  app.install();
  for (const { name, code } of EXAMPLES) app.write(name.replace('.', '.spec.'), PREAMBLE + code);
});

test.each(['jsdom', 'happy-dom'])(
  "under Vitest with %s, the testing page's examples pass, and each API does as the originals do",
  (environment) => {
    app.run(
      'npx',
      'vitest',
      'run',
      '--environment',
      environment,
      '--reporter=default',
      '--reporter=json',
      '--outputFile=report',
    );
    const { numPassedTests, numTotalTests } = JSON.parse(app.read('report'));
    expect(numPassedTests).toBe(numTotalTests);
    expect(numTotalTests).toBeGreaterThan(EXAMPLES.length);
  },
);
