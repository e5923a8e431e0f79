export { announce, announceMessage, useAnnouncer } from './announce.js';
export { type Copy, copyState, copyTree, twinOf } from './copy.js';
export {
  ancestorsOf,
  detach,
  type Elements,
  findAround,
  findInPage,
  giveFocus,
  isShape,
  isWithin,
  lineOf,
  matches,
  parentOf,
  reveal,
  rootOf,
  toElements,
  windowOf,
  withDescendants,
} from './elements.js';
export { adoptRules, float } from './float.js';
export { elementsAt } from './hit-test.js';
export { labelOf, nameOf } from './names.js';
export { observe } from './observe.js';
export { markAsPart, PART, PART_MARKS } from './parts.js';
export { probeMatrix, readMatrix } from './probe.js';
export { DIALOGS, isInert, isInTopLayer, isModal, isShown } from './reach.js';
export {
  hasBox,
  isInlineText,
  layoutSize,
  lookForZoom,
  pageBox,
  pageScroll,
  withBox,
  zoomOf,
} from './read-box.js';
export { type Area, areaInFrame, boxInFrame, ownTransform } from './read-extent.js';
export {
  containsPaint,
  insideBorder,
  overflowOf,
  pageScroller,
  scrollAlong,
  scrollBounds,
  scrollOffset,
  scrollRange,
  viewportBox,
} from './read-scroller.js';
export { type ResizeListener, SizeWatch } from './resize.js';
export { excludeFromScrollAnchoring } from './scroll-anchor.js';
export {
  addClasses,
  type ClassNames,
  computedStyle,
  dropIfEmpty,
  impose,
  isValidStyle,
  type Styles,
  saveStyle,
  setStyle,
  styleOf,
} from './style.js';
export { restoreTabStop, sharesTabStop, useTabStop } from './tab-stop.js';
export { suspendTransitions } from './transitions.js';
export { isInline, px, readTranslate, writeTranslate } from './translate.js';
