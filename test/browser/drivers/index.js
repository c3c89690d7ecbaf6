const { launchChromium, launchFirefox } = require('./puppeteer');
const { launchWebKit } = require('./webkit');

/** `lacks` names the inputs that a driver can't produce, with the reason. Cases that need one are listed as not run. */
const ENGINES = {
  chromium: { launch: launchChromium, lacks: {} },
  firefox: {
    launch: launchFirefox,
    lacks: {
      baseSelect: "its selects have only the native picker, which automation can't reach",
      gc: 'pages have no way to force a collection',
      ime: 'WebDriver BiDi has no composition input',
      longTouch: "Firefox's BiDi touches open no context menu",
      pen: "Firefox's BiDi has no pen pointer",
      touchScroll: "Firefox's BiDi touches don't scroll the page",
    },
  },
  webkit: {
    launch: launchWebKit,
    lacks: {
      baseSelect: "its selects have only the native picker, which automation can't reach",
      gc: 'pages have no way to force a collection',
      ime: 'WebDriver has no composition input',
      longTouch: 'WebKitGTK turns a WebDriver touch into a mouse press',
      touch: 'WebKitGTK turns a WebDriver touch into a mouse press',
      touchScroll: 'WebKitGTK turns a WebDriver touch into a mouse press',
      otherButtons: 'WebKitWebDriver releases the left button whichever was pressed',
    },
  },
};

module.exports = { ENGINES };
