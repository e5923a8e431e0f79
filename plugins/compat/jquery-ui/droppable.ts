import type { Definition } from './define.js';
import type { Cause } from './events.js';
import type { DroppableInstance, Members, Size } from './instance.js';
import { manager } from './manager.js';
import { droppableDefaults } from './options.js';
import { Zone } from './zone.js';

const zones = new WeakMap<DroppableInstance, Zone>();
const sizes = new WeakMap<DroppableInstance, Size>();

function announce(widget: DroppableInstance, name: string, cause: Cause): void {
  const zone = zones.get(widget);
  const dragged = zone?.visitor?.speaker ?? manager.current;
  if (dragged) zone?.trigger(name, cause, widget.ui(dragged));
}

export const droppable: Definition = {
  name: 'droppable',
  defaults: ($) => droppableDefaults($.uiBackCompat === true),
  neverCalls: `_addActiveClass _addHoverClass _addToManager _removeActiveClass _removeHoverClass _splice`,

  members: ($, inherited): Members<DroppableInstance> => ({
    _create() {
      const zone = new Zone($, 'droppable', this);
      zones.set(this, zone);
      zone.create();
    },

    _setOption(name, value) {
      inherited._setOption.call(this, name, value);
      zones.get(this)?.optionChanged(name, value);
    },

    _destroy() {
      zones.get(this)?.destroy();
    },

    proportions(size) {
      if (size) sizes.set(this, size);
      const node = this.element[0] as HTMLElement;
      return sizes.get(this) ?? { width: node.offsetWidth, height: node.offsetHeight };
    },

    ui: ({ currentItem, element, helper, position, positionAbs }) => ({
      draggable: currentItem ?? element,
      helper,
      position,
      offset: positionAbs,
    }),

    _activate(cause) {
      zones.get(this)?.show('active', true);
      announce(this, 'activate', cause);
    },

    _deactivate(cause) {
      zones.get(this)?.show('active', false);
      announce(this, 'deactivate', cause);
    },

    _over(cause) {
      zones.get(this)?.show('hover', true);
      announce(this, 'over', cause);
    },

    _out(cause) {
      zones.get(this)?.show('hover', false);
      announce(this, 'out', cause);
    },

    _drop(cause) {
      announce(this, 'drop', cause);
      return this.element;
    },
  }),
};
