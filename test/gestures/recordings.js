import chromium from './recorded/chromium.json';
import firefox from './recorded/firefox.json';
import webkit from './recorded/webkit.json';

/** For each engine, the events of each gesture. `npm run record` writes them. */
export const RECORDINGS = { chromium: chromium.gestures, firefox: firefox.gestures, webkit: webkit.gestures };
