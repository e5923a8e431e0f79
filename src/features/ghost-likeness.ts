// Away from its place and without its ids, a copy loses the rules that were written for those.
// So its computed style is compared with the model's, and what differs is written on it.

import { type Undo, undoAll } from '../base/index.js';
import { computedStyle, layoutSize, rootOf, styleOf, windowOf } from '../dom/index.js';

const withDescendants = (element: Element): HTMLElement[] =>
  [element, ...element.querySelectorAll('*')] as HTMLElement[];

/** Marks the copy, and each part of it whose pseudo-elements need a rule. */
const MARK = 'data-tugkit-ghost';

/** Logical twins of other properties, and what a ghost must not share with its model. */
const IGNORED = /inline|block|^(--|transition|view-trans|anchor|interactivity|pointer-ev|overlay)/;

/** What shows most, for where reading everything would be slow. */
const BASICS =
  /^(color|content|display|float|opacity|position|width|height|fill|stroke|line-height|font-(family|size|style|weight)|background-(color|image)|text-(align|transform)|(margin|padding)-|border-\w+-(color|style|width))/;

/** `getComputedStyle` gives these in pixels, which holds for one box and not for all of its kind. */
const RESOLVED = /^(width|height|top|left|right|bottom|margin-|padding-|transform|grid-temp|persp)/;

/** Up to this many elements, or kinds of element, each is read in full. */
const FEW = 32;

/** Values by name, for the element (`''`) and for each of its pseudo-elements. */
type Look = [pseudo: string, names: string[], values: string[]][];

function readValues(element: Element, pseudo: string, names: string[]): string[] {
  const style = computedStyle(element, pseudo);
  const computed = pseudo ? undefined : element.computedStyleMap?.();
  return names.map(
    (name) => `${(RESOLVED.test(name) && computed?.get(name)) || style.getPropertyValue(name)}`,
  );
}

function readLook(element: Element, names: string[], minorNames?: string[]): Look {
  const isDrawn = (pseudo: string): boolean =>
    !/^(none|normal)$/.test(computedStyle(element, pseudo).content);
  // An inline box has no first line, and must not hand its line height to that of a floating copy.
  const firsts =
    computedStyle(element).display === 'inline' ? [] : ['::first-letter', '::first-line'];
  const minor = minorNames ? ['::marker', '::placeholder', ...firsts] : [];
  const part = (pseudo: string, read: string[]): Look[number] => [
    pseudo,
    read,
    readValues(element, pseudo, read),
  ];
  return [
    part('', names),
    // One that the model lacks must not appear on the copy.
    ...['::before', '::after'].map((pseudo) => part(pseudo, isDrawn(pseudo) ? names : ['content'])),
    ...minor.map((pseudo) => part(pseudo, minorNames ?? [])),
  ];
}

/** The indexes of elements that rules are unlikely to tell apart, kind by kind. */
function sortIntoKinds(elements: HTMLElement[]): number[][] {
  const kinds = new Map<string, number[]>();
  const known = new Map<unknown, { kind: unknown; isOdd: boolean }>();
  elements.forEach((element, index) => {
    const { previousElementSibling: previous, nextElementSibling: next } = element;
    const isOdd = !known.get(previous)?.isOdd;
    const key = [
      elements.length > FEW ? [!previous, !next, isOdd] : index,
      known.get(element.parentNode)?.kind,
      element.localName,
      ...['id', 'class', 'type'].map((name) => element.getAttribute(name)),
      // Without the typed style, sizes can be read only as pixels.
      'computedStyleMap' in element || Object.values(layoutSize(element)),
    ].join();
    const kind = kinds.get(key) ?? [];
    kinds.set(key, kind);
    kind.push(index);
    known.set(element, { kind: kind[0], isOdd });
  });
  return [...kinds.values()];
}

let lastMark = 0;

/** Reads how `model` looks. Gives a function that makes a copy look so, wherever that is. */
export function readLikeness(model: HTMLElement): (copy: HTMLElement) => Undo {
  const models = withDescendants(model);
  const kinds = sortIntoKinds(models);
  const declared = [...computedStyle(model)];
  const all = declared.filter((name) => !IGNORED.test(name));
  const basics = all.filter((name) => BASICS.test(name));
  const variables = declared.filter((name) => name.startsWith('--'));
  const looks = kinds.map(([first = 0]) =>
    readLook(
      models[first] as HTMLElement,
      first ? (kinds.length > FEW ? basics : all) : [...all, ...variables],
      !first || models.length <= FEW ? basics : undefined,
    ),
  );

  return (copy) => {
    const copies = withDescendants(copy);
    const undos: Undo[] = [];
    // A page's own `::backdrop` would dim everything behind the ghost.
    let rules = `[${MARK}]::backdrop{display:none!important}`;
    const mark = (part: HTMLElement, value: number): void => {
      part.setAttribute(MARK, `${value}`);
      undos.push(() => part.removeAttribute(MARK));
    };
    /** All reads come before the writes that it gives, so that styles are worked out once. */
    const compare = (kind: number): (() => void)[] => {
      const parts = (kinds[kind] ?? []).flatMap((index) => (copies[index] ? [copies[index]] : []));
      const value = ++lastMark;
      return (looks[kind] ?? []).map(([pseudo, names, wanted]) => {
        const found = parts[0] ? readValues(parts[0], pseudo, names) : wanted;
        const text = names
          .map((name, index) => (found[index] === wanted[index] ? '' : `${name}:${wanted[index]};`))
          .join('');
        if (pseudo && text) rules += `[${MARK}="${value}"]:not(#_#_)${pseudo}{${text}}`;
        return () => {
          for (const part of text ? parts : []) {
            if (pseudo) mark(part, value);
            else if (styleOf(part)) undos.push(prependStyle(part, text));
          }
        };
      });
    };
    mark(copy, 0);
    // The copy itself first, since its descendants inherit from it.
    for (const write of compare(0)) write();
    for (const write of kinds.flatMap((_parts, kind) => (kind ? compare(kind) : []))) write();
    undos.push(adoptRules(copy, rules));
    return () => undoAll(undos);
  };
}

/** The element's own inline style still wins. */
function prependStyle({ style }: HTMLElement, text: string): Undo {
  const own = style.cssText;
  style.cssText = text + own;
  return () => {
    style.cssText = own;
  };
}

/** A constructed sheet adds no element, and passes a strict Content-Security-Policy. */
function adoptRules(near: Element, rules: string): Undo {
  const root = rootOf(near);
  if (!root.adoptedStyleSheets) return () => {};
  const sheet = new (windowOf(near) as typeof window).CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
