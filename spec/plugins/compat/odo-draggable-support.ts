import { OdoDraggable } from '../../../plugins/compat/odo-draggable/index.js';
import { mountBox } from '../../support/page.js';
import { world } from '../../support/world.js';

/** `mountBox` with a draggable on it, and a record of its events. */
export function odo(options?, styles?) {
  const page = mountBox(styles);
  const draggable = new OdoDraggable(page.box, options);
  const events = [];
  for (const type of Object.values(OdoDraggable.EventType))
    draggable.on(type, (event) => events.push(event));
  world.cleanUps.push(() => draggable.dispose());
  const names = () => [...new Set(events.map(({ type }) => type.split(':')[1]))];
  return { ...page, draggable, events, names };
}

export { pair as xy } from '../../support/page.js';
