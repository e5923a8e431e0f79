import type { Undo } from '../../src/base/index.js';
import { observe } from '../../src/dom/index.js';
import { fieldsetsAround } from '../../src/form/index.js';

interface Watcher {
  /** The track has another class or style. */
  restyled(): void;
  /** A field or a fieldset was disabled or enabled. */
  refresh(): void;
}

/** The watcher is held weakly, since fields and fieldsets may outlast the track. */
export function watchAttributes(
  track: HTMLElement,
  inputs: HTMLElement[],
  watcher: WeakRef<Watcher>,
): Undo {
  const observer = observe(track, { attributeFilter: ['class', 'style'] }, (records) => {
    const isSwitched = records.some(({ attributeName }) => attributeName === 'disabled');
    watcher.deref()?.[isSwitched ? 'refresh' : 'restyled']();
    // Measuring writes styles too.
    observer.takeRecords();
  });
  for (const target of [...inputs, ...[track, ...inputs].flatMap(fieldsetsAround)])
    if (target !== track) observer.observe(target, { attributeFilter: ['disabled'] });
  return () => observer.disconnect();
}
