import { describe, isElement, type Undo, undoAll } from '../base/index.js';
import {
  detach,
  hasBox,
  isShape,
  ownTransform,
  probeMatrix,
  rootOf,
  type Styles,
  setStyle,
} from '../dom/index.js';
import { fromDomMatrix, IDENTITY, invert, type Matrix, multiply, near } from '../geometry/index.js';
import { readLikeness, withDescendants } from './likeness.js';

export type Ghost = true | ((element: HTMLElement) => Element | ArrayLike<Element | undefined>);

/** A ghost's element. It lives at the end of the document, where no ancestor clips or hides it. */
export interface StandIn {
  element: HTMLElement;
  /** Gives the map from the original's pixels to the element's. */
  show(): Matrix;
  stayInSight(): void;
  hide(): void;
}

const OVERLAY = {
  position: 'fixed',
  inset: '0 auto auto 0',
  margin: 0,
  zoom: 1,
  translate: 'none',
  transition: 'none',
  'pointer-events': 'none',
  'z-index': 2147483647,
};

const UNTRANSFORMED = { transform: 'none', rotate: 'none', scale: 'none' };

const isShadowRoot = (node: Node | null): boolean => node?.nodeType === 11;

/** What `cloneNode` leaves out. The copy must be laid out. */
function copyState(original: HTMLElement, copy: HTMLElement): void {
  const { localName, scrollLeft, scrollTop } = original;
  if (scrollLeft || scrollTop)
    copy.scroll({ left: scrollLeft, top: scrollTop, behavior: 'instant' });
  if (localName === 'option') {
    (copy as HTMLOptionElement).selected = (original as HTMLOptionElement).selected;
  } else if (localName === 'canvas') {
    const canvas = original as HTMLCanvasElement;
    if (canvas.width * canvas.height)
      (copy as HTMLCanvasElement).getContext('2d')?.drawImage(canvas, 0, 0);
  }
}

/** What a clone had from its surroundings: its size, its cells' widths, its number in a list. */
function readSurroundings(original: HTMLElement): Styles[] {
  const cells = original.matches('tr,tbody')
    ? original.querySelectorAll(':is(:scope,:scope>*)>:is(td,th)')
    : [];
  const isCell = new Set<Element>(cells);
  const { width, height, padding } = getComputedStyle(original);
  const own: Styles = { width, height, padding, animation: 'none', flex: 'none' };
  Object.assign(own, { minWidth: 0, minHeight: 0, maxWidth: 'none', maxHeight: 'none' });
  if (original.matches('ol>li')) {
    const list = original.parentNode as HTMLOListElement;
    own.counterSet = `list-item ${list.start + [...list.children].indexOf(original)}`;
  }
  if (!isCell.size) return [own];
  return withDescendants(original).map((part, index) =>
    isCell.has(part) ? { width: getComputedStyle(part).width } : index ? {} : own,
  );
}

/** Only HTML can be in the top layer, so a shape gets a drawing of its own. */
function wrapShape(model: SVGGraphicsElement, shape: HTMLElement): HTMLElement {
  const page = model.ownerDocument;
  const { x, y, width, height } = model.getBBox();
  const wrapper = page.createElement('div');
  const drawing = page.createElementNS(model.namespaceURI, 'svg') as HTMLElement;
  drawing.setAttribute('viewBox', `${x} ${y} ${width || 1} ${height || 1}`);
  setStyle(drawing, { display: 'block', width: '100%', height: '100%', overflow: 'visible' });
  setStyle(wrapper, { all: 'initial', width: width || 1, height: height || 1 });
  drawing.append(shape);
  wrapper.append(drawing);
  return wrapper;
}

/** A shape's `transform` attribute is missing from the computed style in some browsers. */
function shapeTransform(shape: SVGGraphicsElement): Matrix {
  const outer = (shape.parentNode as SVGGraphicsElement).getScreenCTM();
  const inner = shape.getScreenCTM();
  return outer && inner ? fromDomMatrix(outer.inverse().multiply(inner)) : IDENTITY;
}

function newElement(original: HTMLElement, ghost: Ghost): HTMLElement {
  const made: unknown = ghost === true ? original.cloneNode(true) : ghost(original);
  const node = isElement(made) ? made : (made as ArrayLike<unknown> | undefined)?.[0];
  if (!isElement(node) || node.contains(original)) {
    throw new TypeError(
      `Tugkit draggable: the ghost function gave ${describe(made)}, not a new element`,
    );
  }
  for (const part of [node, ...node.querySelectorAll('[id],[name]')]) {
    const id = part.getAttribute('id');
    const namesake = id && rootOf(original).getElementById(id);
    if (namesake && namesake !== part) part.removeAttribute('id');
    // A named copy would uncheck the original's radio buttons, and be sent with its form.
    part.removeAttribute('name');
  }
  return node;
}

export function makeStandIn(original: HTMLElement, ghost: Ghost): StandIn {
  const node = newElement(original, ghost);
  const isClone = ghost === true;
  const model = isClone ? original : node;
  const { documentElement } = original.ownerDocument;
  // Beside the original for a moment, a new element shows which of the page's rules are meant for it.
  if (!isClone) original.after(node);
  const unfix = !isClone && setStyle(node, { position: 'fixed' });
  const shape = isShape(model) ? (model as Element as SVGGraphicsElement) : undefined;
  const makeAlike = readLikeness(model);
  const surroundings = isClone && !shape ? readSurroundings(original) : [];
  const own = shape ? shapeTransform(shape) : ownTransform(model);
  const element = shape ? wrapShape(shape, node) : node;
  if (unfix) unfix();
  detach(element);
  const undos: Undo[] = [];
  let frame = IDENTITY;

  const insert = (parent: ParentNode): void => {
    const { cssText } = element.style;
    const { inert } = element;
    parent.append(element);
    element.inert = true;
    undos.push(() => {
      detach(element);
      element.removeAttribute('popover');
      element.inert = inert;
      element.style.cssText = cssText;
    });
    if (element.showPopover) {
      if (element.localName === 'dialog') element.removeAttribute('open');
      element.popover = 'manual';
      element.showPopover();
    }
    const parts = withDescendants(node);
    const originals = isClone ? withDescendants(original) : [];
    parts.forEach((part, index) => {
      if (surroundings[index]) setStyle(part, surroundings[index]);
    });
    undos.push(makeAlike(node));
    setStyle(element, OVERLAY, 'important');
    if (shape) setStyle(node, { ...UNTRANSFORMED, translate: 'none' }, 'important');
    parts.forEach((part, index) => {
      if (originals[index]) copyState(originals[index], part);
    });
  };

  /** The ghost has left the ancestors that turned or scaled the original, and makes up for them. */
  const turn = (): void => {
    if (!shape && near(frame.x, IDENTITY.x, 1e-3) && near(frame.y, IDENTITY.y, 1e-3)) return;
    const { x, y } = multiply(frame, own);
    const transform = `matrix(${[x.x, x.y, y.x, y.y]},0,0)`;
    setStyle(element, { ...UNTRANSFORMED, transform }, 'important');
  };

  return {
    element,
    show() {
      const onPage = probeMatrix(original) ?? IDENTITY;
      // In a shadow root it stays where the root's sheets and scripts find it.
      const root = rootOf(original);
      insert(isShadowRoot(root) ? root : documentElement);
      frame = multiply(invert(probeMatrix(element) ?? IDENTITY), onPage);
      turn();
      return frame;
    },
    stayInSight() {
      if (!isShadowRoot(element.parentNode) || hasBox(element)) return;
      const { translate } = element.style;
      undoAll(undos);
      insert(documentElement);
      setStyle(element, { translate }, 'important');
      turn();
    },
    hide: () => undoAll(undos),
  };
}
