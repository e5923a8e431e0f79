import { describe, isElement, native, type Undo, undoAll } from '../../base/index.js';
import {
  detach,
  float,
  hasBox,
  isShape,
  isWithin,
  ownTransform,
  probeMatrix,
  rootOf,
  setStyle,
  styleOf,
} from '../../dom/index.js';
import { AXES, IDENTITY, invert, type Matrix, multiply, near } from '../../geometry/index.js';
import { cloneOf } from './clone.js';
import { readLikeness } from './likeness.js';
import { shapeTransform, wrapForeign, wrapShape } from './shape.js';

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

const WRAPPED = { ...UNTRANSFORMED, translate: 'none', position: 'static', margin: 0, zoom: 1 };

const isShadowRoot = (node: Node): boolean => node.nodeType === 11;

function demandNewElement(made: unknown, original: HTMLElement): HTMLElement {
  const node = isElement(made) ? made : (made as ArrayLike<unknown> | undefined)?.[0];
  if (isElement(node) && !isWithin(original, node)) return node;
  throw new TypeError(`Tugkit: the ghost function gave ${describe(made)}, not a new element`);
}

function dropNames(node: HTMLElement, root: Document): void {
  for (const part of [node, ...node.querySelectorAll('[id],[name]')]) {
    const id = part.getAttribute('id');
    if (!id || (root.getElementById(id) ?? part) !== part) part.removeAttribute('id');
    // A named copy would uncheck the original's radio buttons, and be sent with its form.
    part.removeAttribute('name');
  }
}

export function makeStandIn(original: HTMLElement, ghost: Ghost): StandIn {
  const [node, complete] =
    ghost === true ? cloneOf(original, true) : [demandNewElement(ghost(original), original)];
  const model = ghost === true ? original : node;
  const { documentElement } = original.ownerDocument;
  const root = rootOf(original);
  dropNames(node, root);
  // Beside the original for a moment, a new element shows which of the page's rules are meant for it.
  if (model === node) native(original, 'after').call(original, node);
  const unfix = model === node ? setStyle(node, { position: 'fixed' }) : undefined;
  const shape = isShape(model) ? (model as Element as SVGGraphicsElement) : undefined;
  const makeAlike = readLikeness(model);
  const own = shape ? shapeTransform(shape) : ownTransform(model);
  const isHtml = node.namespaceURI === documentElement.namespaceURI && !shape;
  const element = isHtml ? node : shape ? wrapShape(shape, node) : wrapForeign(node);
  unfix?.();
  detach(element);
  const undos: Undo[] = [];
  let frame = IDENTITY;

  const insert = (parent: Node): void => {
    undos.push(float(element, parent), makeAlike(node), setStyle(element, OVERLAY, 'important'));
    if (!isHtml) undos.push(setStyle(node, WRAPPED, 'important'));
    complete?.();
  };

  /** The ghost has left the ancestors that turned or scaled the original, and makes up for them. */
  const turn = (): void => {
    if (isHtml && AXES.every((axis) => near(frame[axis], IDENTITY[axis], 1e-3))) return;
    const { x, y } = multiply(frame, own);
    const transform = `matrix(${[x.x, x.y, y.x, y.y]},0,0)`;
    undos.push(setStyle(element, { ...UNTRANSFORMED, transform }, 'important'));
  };

  return {
    element,
    show() {
      const onPage = probeMatrix(original) ?? IDENTITY;
      // In a shadow root it stays where that root's sheets and scripts find it, while the host shows.
      insert(isShadowRoot(root) ? root : documentElement);
      frame = multiply(invert(probeMatrix(element) ?? IDENTITY), onPage);
      turn();
      return frame;
    },
    stayInSight() {
      // A morph of the page may remove it, and so may the fate of its shadow root's host.
      if (rootOf(element) === original.ownerDocument || hasBox(element)) return;
      const { translate } = styleOf(element);
      undoAll(undos);
      insert(documentElement);
      setStyle(element, { translate }, 'important');
      turn();
    },
    hide: () => undoAll(undos),
  };
}
