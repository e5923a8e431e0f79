import { pageBox, setStyle } from '../../dom/index.js';
import { extent, fromDomMatrix, IDENTITY, type Matrix } from '../../geometry/index.js';

/** Only HTML can be in the top layer, so a drawing or a formula rides in a box of its size. */
export function wrapForeign(content: HTMLElement): HTMLElement {
  const wrapper = content.ownerDocument.createElement('div');
  setStyle(wrapper, { all: 'initial', display: 'flex' });
  wrapper.append(content);
  return wrapper;
}

/** The ghost of an SVG shape gets a drawing of its own. */
export function wrapShape(model: SVGGraphicsElement, shape: HTMLElement): HTMLElement {
  const page = model.ownerDocument;
  const { x, y, width, height } = model.getBBox();
  // Firefox counts the stroke into a shape's rect, which the ghost's must match.
  const axes = fromDomMatrix(model.getScreenCTM() ?? new DOMMatrix());
  const excess = pageBox(model).size.x - extent(axes, { x: width, y: height }).x;
  const rim = Math.max(0, excess / extent(axes, { x: 2, y: 2 }).x || 0);
  // A straight line has no area, and a drawing without one shows nothing.
  const size = { width: width + 2 * rim || 1, height: height + 2 * rim || 1 };
  const drawing = page.createElementNS(model.namespaceURI, 'svg') as HTMLElement;
  drawing.setAttribute('viewBox', `${x - rim} ${y - rim} ${size.width} ${size.height}`);
  setStyle(drawing, { display: 'block', overflow: 'visible', ...size });
  drawing.append(shape);
  return wrapForeign(drawing);
}

/** A shape's `transform` attribute is missing from the computed style in some browsers. */
export function shapeTransform(shape: SVGGraphicsElement): Matrix {
  const outer = (shape.parentNode as SVGGraphicsElement).getScreenCTM();
  const inner = shape.getScreenCTM();
  return outer && inner ? fromDomMatrix(outer.inverse().multiply(inner)) : IDENTITY;
}
