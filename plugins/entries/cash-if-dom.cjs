// cash-dom reads `document` as it loads, and so throws in Node. This stands in for it there.

function withoutDom() {
  throw new Error('Tugkit: $() needs a DOM, and there was no document when tugkit was imported');
}
withoutDom.fn = {};

module.exports = globalThis.document ? require('cash-dom') : withoutDom;
