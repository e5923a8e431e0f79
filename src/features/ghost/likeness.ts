// Away from its place and without its ids, a copy loses the rules that were written for those.
// So its computed style is compared with the model's, and what differs is written on it.

import { type Undo, undoAll } from '../../base/index.js';
import {
  adoptRules,
  computedStyle,
  dropIfEmpty,
  layoutSize,
  styleOf,
  withDescendants,
} from '../../dom/index.js';

/** Marks the copy, and each part of it whose pseudo-elements need a rule. */
const MARK = 'data-tugkit-ghost';

/** Logical twins of other properties, and what a ghost must not share with its model. */
const IGNORED = /inline|block|^(--|transition|view-trans|anchor|interactivity|pointer-ev|overlay)/;

const startingWith = (...prefixes: string[]): RegExp => new RegExp(`^(${prefixes.join('|')})`);

const INHERITED = startingWith(
  'color$|font-|line-height|letter-spacing|white-space|visibility|list-style-|fill$|stroke',
  'text-(align|transform|indent|shadow|wrap-mode)$',
);

/** What shows most, for where reading everything would be slow. */
const BASICS = startingWith(
  'color$|font-(family|size|style|weight)$|line-height|letter-spacing|white-space|visibility',
  'text-(align|transform|wrap-mode|overflow|decoration-line)$|vertical-align|list-style-type',
  'content$|opacity|fill$|stroke(-width)?$|background-(color|image|size)|box-shadow|transform(-origin)?$',
  'display|float|clear|position$|top|right|bottom|left|overflow-[xy]|box-sizing',
  '(min-|max-)?(width|height)|margin-|padding-|border-[a-z-]+-(color|style|width|radius)',
  'flex-|(row|column)-gap|align-(items|self)|justify-content|grid-template-columns',
);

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
  const minor = minorNames ? ['::marker', '::placeholder', '::first-letter', '::first-line'] : [];
  // These exist without any rule. What they only inherit would, as a rule, overrule the descendants.
  const ownNames = (pseudo: string): string[] => {
    const [inner, outer] = [computedStyle(element, pseudo), computedStyle(element)];
    return (minorNames ?? []).filter(
      (name) => inner.getPropertyValue(name) !== outer.getPropertyValue(name),
    );
  };
  const part = (pseudo: string, read: string[]): Look[number] => [
    pseudo,
    read,
    readValues(element, pseudo, read),
  ];
  return [
    part('', names),
    // One that the model lacks must not appear on the copy.
    ...['::before', '::after'].map((pseudo) => part(pseudo, isDrawn(pseudo) ? names : ['content'])),
    ...minor.map((pseudo) => part(pseudo, ownNames(pseudo))),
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
      ...['style', 'hidden'].map((name) => element.hasAttribute(name)),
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
  const values = readValues(model, '', variables);
  const looks = kinds.map(([first = 0]) =>
    readLook(
      models[first] as HTMLElement,
      first && kinds.length > FEW ? basics : all,
      !first || models.length <= FEW ? basics : undefined,
    ),
  );

  return (copy) => {
    const copies = withDescendants(copy);
    const undos: Undo[] = [];
    let rules = '';
    const mark = (part: HTMLElement, value: number): void => {
      part.setAttribute(MARK, `${value}`);
      undos.push(() => part.removeAttribute(MARK));
    };
    /** For each model of a kind, the inherited values that its copy is about to get. */
    const handedDown = new Map<unknown, Map<string, string | undefined>>();
    /** All reads come before the writes that it gives, so that styles are worked out once. */
    const compare = (kind: number): (() => void)[] => {
      const parts = (kinds[kind] ?? []).flatMap((index) => (copies[index] ? [copies[index]] : []));
      const value = ++lastMark;
      const sources = (kinds[kind] ?? []).map((index) => models[index]);
      const fromParent = handedDown.get(sources[0]?.parentNode);
      const own = new Map<string, string | undefined>();
      if (kind) for (const source of sources) handedDown.set(source, own);
      return (looks[kind] ?? []).map(([pseudo, names, wanted]) => {
        const found = parts[0] ? readValues(parts[0], pseudo, names) : wanted;
        const wrong: [string, string][] = [];
        names.forEach((name, index) => {
          const right = wanted[index] as string;
          // A value may be right only until the parent has got its own.
          const coming = (pseudo ? own : fromParent)?.get(name) ?? right;
          if (found[index] === right && coming === right) return;
          wrong.push([name, right]);
          if (!pseudo && INHERITED.test(name)) own.set(name, right);
        });
        const text = wrong.map((pair) => pair.join(':')).join(';');
        if (pseudo && text) rules += `[${MARK}="${value}"]:not(#_#_)${pseudo}{${text}}`;
        return () => {
          for (const part of text ? parts : []) {
            if (pseudo) mark(part, value);
            else if (styleOf(part)) undos.push(fillInStyle(part, wrong));
          }
        };
      });
    };
    mark(copy, 0);
    // Variables first and then the copy itself, since what follows depends on each.
    const found = readValues(copy, '', variables);
    const lost = variables.map((name, index): [string, string] => [name, values[index] as string]);
    undos.push(
      fillInStyle(
        copy,
        lost.filter(([, value], index) => value !== found[index]),
      ),
    );
    for (const write of compare(0)) write();
    for (const write of kinds.flatMap((_parts, kind) => (kind ? compare(kind) : []))) write();
    undos.push(adoptRules(copy, rules));
    return () => undoAll(undos);
  };
}

/** The element's own inline style still wins. */
function fillInStyle(element: HTMLElement, styles: [name: string, value: string][]): Undo {
  const style = styleOf(element);
  const own = [...style];
  const missing = styles.filter(([name]) => !own.includes(name));
  for (const declaration of missing) style.setProperty(...declaration);
  return () => {
    for (const [name] of missing) style.removeProperty(name);
    dropIfEmpty(element, 'style');
  };
}
