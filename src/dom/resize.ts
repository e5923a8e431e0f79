import { attempt, isElement } from '../base/index.js';

export interface ResizeListener {
  /** `initial`: the browser's first report on a target, which need not mean a change. */
  resized(initial: boolean, target: Target): void;
}

type Target = Element | Window;
type Listeners = Set<WeakRef<ResizeListener>>;

interface BoxObserver {
  start(target: Element): void;
  stop(target: Element): void;
}

/** A change of padding resizes only one of these. */
const BOXES = ['content-box', 'border-box'] as const;

const watched = new WeakMap<Target, Listeners>();
let observers: BoxObserver[] | undefined;
let collected: FinalizationRegistry<SizeWatch> | undefined;

function notify(target: Target, initial: boolean): void {
  for (const listener of [...(watched.get(target) ?? [])]) {
    attempt(() => listener.deref()?.resized(initial, target));
  }
}

function onWindowResize(this: Window): void {
  notify(this, false);
}

function observerOf(box: ResizeObserverBoxOptions): BoxObserver {
  const fresh = new WeakSet<Target>();
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) notify(target, fresh.delete(target));
  });
  return {
    start(target) {
      fresh.add(target);
      observer.observe(target, { box });
    },
    stop: (target) => observer.unobserve(target),
  };
}

/**
 * Tells a listener when elements or windows resize. Everything is held weakly: a container that
 * stays on the page must not keep alive the draggables removed from it without `deinit()`.
 */
export class SizeWatch {
  readonly #listener: WeakRef<ResizeListener>;
  #targets: WeakRef<Target>[] = [];

  constructor(listener: ResizeListener) {
    this.#listener = new WeakRef(listener);
    collected ??= new FinalizationRegistry((watch) => watch.clear());
    collected.register(listener, this);
  }

  add(target: Target): void {
    const listeners: Listeners = watched.get(target) ?? new Set();
    if (listeners.has(this.#listener)) return;
    watched.set(target, listeners.add(this.#listener));
    this.#targets.push(new WeakRef(target));
    if (listeners.size > 1) return;
    // jsdom has no ResizeObserver, and nothing resizes there.
    observers ??= globalThis.ResizeObserver && BOXES.map(observerOf);
    if (isElement(target)) for (const { start } of observers ?? []) start(target);
    else target.addEventListener('resize', onWindowResize);
  }

  clear(): void {
    for (const reference of this.#targets.splice(0)) {
      const target = reference.deref();
      const listeners = target && watched.get(target);
      if (!target || !listeners?.delete(this.#listener) || listeners.size) continue;
      if (isElement(target)) for (const { stop } of observers ?? []) stop(target);
      else target.removeEventListener('resize', onWindowResize);
    }
  }
}
