import { setStyle } from '../dom/index.js';
import { fromDomMatrix, IDENTITY, type Matrix } from '../geometry/index.js';

/** Only HTML can be in the top layer, so the ghost of an SVG shape gets a drawing of its own. */
export function wrapShape(model: SVGGraphicsElement, shape: HTMLElement): HTMLElement {
  const page = model.ownerDocument;
  const { x, y, width, height } = model.getBBox();
  // A straight line has no area, and a drawing without one shows nothing.
  const size = { width: width || 1, height: height || 1 };
  const wrapper = page.createElement('div');
  const drawing = page.createElementNS(model.namespaceURI, 'svg') as HTMLElement;
  drawing.setAttribute('viewBox', `${x} ${y} ${size.width} ${size.height}`);
  setStyle(drawing, { display: 'block', overflow: 'visible', ...size });
  setStyle(wrapper, { all: 'initial', ...size });
  drawing.append(shape);
  wrapper.append(drawing);
  return wrapper;
}

/** A shape's `transform` attribute is missing from the computed style in some browsers. */
export function shapeTransform(shape: SVGGraphicsElement): Matrix {
  const outer = (shape.parentNode as SVGGraphicsElement).getScreenCTM();
  const inner = shape.getScreenCTM();
  return outer && inner ? fromDomMatrix(outer.inverse().multiply(inner)) : IDENTITY;
}
