// Finds the browsers that the specs run in, and installs Debian's where one is missing.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const { env } = process;

const onPath = (...names) =>
  names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const inApplications = (...names) =>
  ['/', homedir()].flatMap((root) =>
    names.map((name) => join(root, 'Applications', `${name}.app/Contents/MacOS/${name}`)),
  );

const inProgramFiles = (...paths) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((root) => paths.map((path) => join(root, path)));

const inLibraries = (...paths) =>
  (existsSync('/usr/lib') ? readdirSync('/usr/lib') : []).flatMap((folder) =>
    paths.map((path) => join('/usr/lib', folder, path)),
  );

/** Specs press on text, and the site's pages are checked in these fonts. */
const FONTS = 'fonts-dejavu-core';

const PROGRAMS = {
  chromium: {
    variable: 'CHROME_BIN',
    packages: `chromium chromium-headless-shell ${FONTS}`,
    elsewhere: {
      darwin: 'brew install --cask google-chrome',
      win32: 'winget install Google.Chrome',
    },
    places: () => [
      ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
      ...inApplications('Google Chrome', 'Chromium'),
      ...inProgramFiles('Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'),
    ],
  },
  firefox: {
    variable: 'FIREFOX_BIN',
    packages: `firefox-esr ${FONTS}`,
    elsewhere: { darwin: 'brew install --cask firefox', win32: 'winget install Mozilla.Firefox' },
    places: () => [
      ...onPath('firefox-esr', 'firefox'),
      ...inApplications('Firefox'),
      ...inProgramFiles('Mozilla Firefox/firefox.exe'),
    ],
  },
  webkit: {
    variable: 'WEBKIT_BIN',
    packages: `webkit2gtk-driver ${FONTS}`,
    places: () => inLibraries('webkit2gtk-4.1/MiniBrowser', 'webkit2gtk-4.0/MiniBrowser'),
  },
  webkitDriver: {
    variable: 'WEBKIT_DRIVER_BIN',
    packages: 'webkit2gtk-driver',
    places: () => onPath('WebKitWebDriver'),
  },
  Xvfb: { variable: 'XVFB_BIN', packages: 'xvfb', places: () => onPath('Xvfb') },
  openbox: { variable: 'OPENBOX_BIN', packages: 'openbox', places: () => onPath('openbox') },
  xdotool: { variable: 'XDOTOOL_BIN', packages: 'xdotool', places: () => onPath('xdotool') },
  xvfb: { variable: 'XVFB_RUN_BIN', packages: 'xvfb xauth', places: () => onPath('xvfb-run') },
};

const isRoot = process.getuid?.() === 0;

const FEATURES_OFF = [
  // Each window would start renderers of its own for the address bar.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // It holds back a finger's scrolling when the input's time stamps run ahead of real time.
  'ResamplingScrollEvents',
  // A spare renderer is of no use to a window with storage of its own.
  'SpareRendererForSitePerProcess',
  'PaintHolding',
  'MediaRouter',
  'OptimizationHints',
];

export const CHROMIUM_FLAGS = [
  // Chromium's sandbox refuses to run as root.
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-background-networking',
  '--disable-component-update',
  // With no graphics card, Chromium would emulate one, which costs more than drawing without.
  '--disable-gpu',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  `--disable-features=${FEATURES_OFF.join()}`,
];

/** The path of one of the `PROGRAMS`. Throws the command to run if there is none. */
export function findProgram(name) {
  const { variable, packages, elsewhere, places } = PROGRAMS[name];
  const find = () => [env[variable], ...places()].find((path) => path && existsSync(path));
  // Recommended packages include a printer tool and network daemons.
  const install = `apt-get update && apt-get install -y --no-install-recommends ${packages}`;
  if (!find() && isRoot && onPath('apt-get').some(existsSync)) {
    const quiet = { ...env, DEBIAN_FRONTEND: 'noninteractive' };
    spawnSync(install, { shell: true, stdio: 'inherit', env: quiet });
  }
  const path = find();
  if (path) return path;
  const command = elsewhere?.[process.platform] ?? `sudo sh -c '${install}'`;
  throw new Error(`Found no ${name}. Set ${variable}, or run: ${command}`);
}

/** Chromium's headless shell has no window to keep up, and runs the specs a third faster. */
export function findBrowserForSpecs(name) {
  const browser = findProgram(name);
  if (name !== 'chromium' || env.CHROME_BIN) return browser;
  // Not the script on Debian's path, which leaves the browser running when Karma ends it.
  return inLibraries('chromium-headless-shell').find(existsSync) ?? browser;
}
