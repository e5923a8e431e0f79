// spec/run.js finds the browsers, and has the specs bundled before Karma starts with this.

/** WebKitGTK's MiniBrowser, for which Karma has no launcher. */
function WebKit(baseBrowserDecorator) {
  baseBrowserDecorator(this);
  this.name = 'WebKit';
  this._getCommand = () => process.env.WEBKIT_BIN;
}
WebKit.$inject = ['baseBrowserDecorator'];

module.exports = async (config) => {
  const { CHROMIUM_FLAGS } = await import('./spec/support/browsers.js');
  config.set({
    frameworks: ['mocha'],
    plugins: [
      require('karma-mocha'),
      require('karma-chrome-launcher'),
      require('karma-firefox-launcher'),
      { 'launcher:webkit': ['type', WebKit] },
    ],
    customLaunchers: {
      chromium: { base: 'ChromeHeadless', flags: [...CHROMIUM_FLAGS, '--window-size=1280,1000'] },
      firefox: { base: 'FirefoxHeadless' },
    },
    files: [
      '.cache/specs.js',
      { pattern: 'dist/**/*.js', included: false },
      {
        pattern: 'node_modules/{jquery,jquery1,jquery4,jquery-ui,cash-dom}/dist/*.js',
        included: false,
      },
    ],
    client: { mocha: { timeout: 120_000 } },
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    reporters: ['dots'],
    // Stack frames inside the test libraries say nothing about the failure.
    formatError: (text) => text.replace(/^.*node_modules.*\n?/gm, ''),
    logLevel: config.LOG_WARN,
    concurrency: 1,
    singleRun: true,
    // A title may match only specs that run in Node. The runner fails if none ran at all.
    failOnEmptyTestSuite: false,
    autoWatch: false,
    captureTimeout: 120_000,
    browserNoActivityTimeout: 300_000,
    pingTimeout: 300_000,
  });
};
