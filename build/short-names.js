// The scripts shorten these properties, which only the engine and the plugins beside it read.
// spec/package/short-names.spec.js shows that a page, a browser or another library uses none.
// The drop-ins keep every name, since the libraries that they stand for have their own.

/** The most frequent first, as those get a single letter. */
export const INTERNAL = `
  corner space mover home follow journey marks gesture isDestroyed machine toWalls zones hooks
  propose swallowsClick boxAt hasShifted offsetAt begin cell followers users insets carry hold
  homeward plan blocksScrolling catches cleanUps coast hasCompany keepCapture lift onDrop
  optionListeners overtake regrip stopLeader unbind undo undos admits arrived awaitsPinch
  blocksZoom decides delegates dragsFields forgetBody givenSize goal hasIndex hasScrolled hasZones
  heedsClipping isHeld isInFlow isMoving isOdd keepAnchors leavesOriginal letGo mayDrop
  mayWantPage nameOf needsHome offsetFor original pans pixel placement pressPoint reached rename
  renew replan resized scrolls sent skipFrame snapAgain startsAtPress stayInSight tracked undoHold
  afterReset hearResets isFinger isLeftBehind isShared isSpent itemOf tellField
`
  .trim()
  .split(/\s+/);

/** Without those that are names already: of axes, compass points and a matrix's parts. */
const LETTERS = [...'tirlhupgvkjqzSMEPTACDILNRWBFHUVG'];
const SHORT = ['', ...LETTERS].flatMap((first) => LETTERS.map((letter) => first + letter));

/** esbuild's settings. Every script gets the same names, minified or not, so that they can be mixed. */
export const shortNames = {
  mangleProps: RegExp(`^(${INTERNAL.join('|')})$`),
  mangleCache: Object.fromEntries(INTERNAL.map((name, index) => [name, SHORT[index]])),
};
