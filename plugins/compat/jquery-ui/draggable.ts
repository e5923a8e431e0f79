import { giveFocus, isWithin } from '../../../src/dom/index.js';
import type { Definition } from './define.js';
import { targetOf } from './events.js';
import { createHelper, makePositioned } from './helper.js';
import { blur, type Host, isInMatch, type Query } from './host.js';
import type { DraggableInstance, Members, Widget } from './instance.js';
import { draggableDefaults } from './options.js';
import { callPlugins } from './plugin.js';
import { handlesOf, PointerDrag } from './pointer-drag.js';
import { isUnderWay, Trip, tripOf } from './trip.js';
import { Core, type Draggable } from './widget.js';

const parts = new WeakMap<DraggableInstance, { core: Draggable; pointer: PointerDrag }>();

/** On first use, since an extension may have a `_create` of its own, and call only `_mouseInit`. */
function partsOf($: Host, widget: DraggableInstance): { core: Draggable; pointer: PointerDrag } {
  const known = parts.get(widget);
  if (known) return known;
  const core = new Core($, 'draggable', widget);
  const pointer = new PointerDrag(core, () => tripOf(core)?.cancel());
  parts.set(widget, { core, pointer });
  return { core, pointer };
}

function markHandles(core: Draggable): void {
  const handles = handlesOf(core);
  core.widget.handleElement = core.$(handles);
  core.classBook.set('ui-draggable-handle', handles);
}

/** The fields that a drag fills in, for pages that read them earlier. */
const atRest = (): Partial<DraggableInstance> => ({
  position: { left: 0, top: 0 },
  positionAbs: { left: 0, top: 0 },
  originalPosition: { left: 0, top: 0 },
  margins: { left: 0, top: 0 },
  helperProportions: { width: 0, height: 0 },
  offset: { left: 0, top: 0, click: { left: 0, top: 0 } },
  snapElements: [],
  cancelHelperRemoval: false,
});

const lifeCycle = ($: Host, inherited: Widget): Members<DraggableInstance> => ({
  _create() {
    const { core } = partsOf($, this);
    Object.assign(this, atRest());
    core.create();
    try {
      markHandles(core);
    } catch (error) {
      // An invalid selector must leave nothing on the element.
      this.destroy();
      throw error;
    }
    if (this.options.helper === 'original') makePositioned(core.node);
    this._mouseInit();
  },

  _setOption(name, value) {
    const { core, pointer } = partsOf($, this);
    inherited._setOption.call(this, name, value);
    core.optionChanged(name, value);
    if (name === 'handle' && core.isAlive) markHandles(core);
    if (['handle', 'cancel', 'disabled', 'delay'].includes(name)) pointer.update();
  },

  _destroy() {
    this._mouseDestroy();
    partsOf($, this).core.destroy();
  },

  _uiHash() {
    const { helper, position, originalPosition, positionAbs } = this;
    return { helper: helper as Query, position, originalPosition, offset: positionAbs };
  },

  _trigger(name, cause, given) {
    const ui = given ?? this._uiHash();
    if (this.plugins[name]) {
      callPlugins(this, name, [cause, ui, this]);
      // A plugin moves the helper by changing `ui.position`.
      tripOf(partsOf($, this).core)?.carrier?.updatePageOffset();
      if ('offset' in ui) ui.offset = this.positionAbs;
    }
    return inherited._trigger.call(this, name, cause, ui);
  },
});

/** In the order of the calls. Each but the first two is a step of one drag. */
const dragging = ($: Host): Members<DraggableInstance> => ({
  _mouseInit() {
    partsOf($, this).pointer.update(true);
  },

  _mouseDestroy() {
    partsOf($, this).pointer.update(false);
  },

  _mouseCapture(press) {
    const { node } = partsOf($, this).core;
    const target = targetOf(press);
    if (isUnderWay(node) || isInMatch($, target, '.ui-resizable-handle')) return false;
    const focused = node.ownerDocument.activeElement;
    if (focused && !isWithin(target, focused)) blur($, focused);
    return true;
  },

  _mouseStart(press) {
    const { core } = partsOf($, this);
    return !isUnderWay(core.node) && new Trip(core, press).start();
  },

  _createHelper(press) {
    return createHelper(partsOf($, this).core, press);
  },

  _mouseDrag(cause, isSilent) {
    tripOf(partsOf($, this).core)?.move(cause, isSilent);
    return false;
  },

  /** Ends the drag in progress, as a release would. */
  cancel() {
    const { cause } = partsOf($, this).pointer;
    if (cause) this._mouseUp(cause);
    return this;
  },

  _mouseUp(cause) {
    const { core, pointer } = partsOf($, this);
    const isOnHandle = cause && handlesOf(core).includes(targetOf(cause) as HTMLElement);
    if (isOnHandle && !tripOf(core)?.isCancelled) giveFocus(core.node);
    pointer.release(cause);
  },

  _mouseStop(cause) {
    tripOf(partsOf($, this).core)?.release(cause);
    return false;
  },

  _clear() {
    const { core } = partsOf($, this);
    core.classBook.set('ui-draggable-dragging', []);
    if (this.helper?.[0] !== core.node && !this.cancelHelperRemoval) this.helper?.remove();
    this.helper = null;
    this.cancelHelperRemoval = false;
  },
});

/** Pages call these after they have changed the helper or `containment` in mid-drag. */
const refreshing = ($: Host): Members<DraggableInstance> => ({
  _cacheHelperProportions() {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = this.helper?.[0] ?? {};
    this.helperProportions = { width, height };
  },

  _setContainment() {
    tripOf(partsOf($, this).core)?.carrier?.readContainment();
  },
});

export const draggable: Definition = {
  name: 'draggable',
  defaults: draggableDefaults,
  members: ($, inherited) => ({ ...lifeCycle($, inherited), ...dragging($), ...refreshing($) }),
  neverCalls: `_adjustOffsetFromHelper _blockFrames _blurActiveElement _cacheHelperProportions
    _cacheMargins _convertPositionTo _generatePosition _getHandle _getParentOffset
    _getRelativeOffset _isRootNode _mouseDelayMet _mouseDistanceMet _mouseDown _mouseMove
    _refreshOffsets _removeHandleClassName _setContainment _setHandleClassName
    _setPositionRelative _unblockFrames`,
};
