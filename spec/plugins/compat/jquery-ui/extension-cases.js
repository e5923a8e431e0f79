// The widget factory, with jQuery UI on both pages. `before` extends the widgets, ahead of the
// stage's own call; `run` may then swap `#box` or `#zone` for the extension.

const INTO = '160,140 200,150 360,260';

/** Runs in the page. Gives overrides that note each call, and what its `_super` returns. */
function spies(...names) {
  const spy = (name) =>
    function (...args) {
      const simple = (value) => (Object(value) === value ? (value.type ?? 'object') : value);
      note(name, this.widgetName, args.map(simple));
      const result = this._superApply(args);
      note(name, result === this ? 'this' : simple(result));
      return result;
    };
  return Object.fromEntries(names.map((name) => [name, spy(name)]));
}

const CASES = {
  'draggable, under its own name': {
    before: () => {
      const names = '_create _init _setOption _mouseCapture _mouseStart _createHelper _mouseDrag';
      const members = spies(...names.split(' '), '_mouseStop', '_clear', '_destroy');
      $.widget('ui.draggable', $.ui.draggable, members);
    },
    run: () => $('#box').draggable({ axis: 'x' }),
    after: () => $('#box').draggable('destroy'),
    droppable: {},
  },
  'draggable, under a new name': {
    before: () =>
      $.widget('my.mover', $.ui.draggable, {
        ...spies('_create', '_setOption', '_mouseStart', '_mouseDrag', '_mouseStop', '_destroy'),
        options: { axis: 'y', label: 'mine' },
        label(suffix) {
          return this.options.label + suffix;
        },
      }),
    run: () => {
      const $box = $('#box')
        .draggable('destroy')
        .mover({ start: ({ type }) => note(type) });
      $box.on('moverstart moverdrag moverstop', ({ type }, ui) => note(type, ui.position));
      note($box.mover('label', '!'), $box.is(':my-mover'), $box.is(':ui-draggable'));
      note($box.mover('instance') instanceof $.ui.draggable, $box.draggable('instance'));
      note($box.mover('disable')[0].classList.contains('my-mover-disabled'));
      note($box.mover('enable').mover('option', 'axis'), $.ui.draggable.prototype.options.axis);
    },
    after: () => $('#box').mover('destroy'),
    droppable: {},
    starts: 'dropactivate',
  },
  'droppable, under its own name': {
    before: () => {
      const names = '_create _setOption _activate _over _out _deactivate _destroy';
      $.widget('ui.droppable', $.ui.droppable, spies(...names.split(' ')));
    },
    droppable: {},
    run: () => $('#zone').droppable('option', 'tolerance', 'touch'),
    after: () => $('#zone').remove(),
    path: `${INTO} 160,140 360,260`,
  },
  'droppable, under a new name': {
    before: () =>
      $.widget('my.bin', $.ui.droppable, {
        options: { limit: 1 },
        _drop(event) {
          return this.options.limit-- > 0 && this._super(event);
        },
      }),
    draggable: { revert: 'invalid', revertDuration: 0 },
    run: () =>
      $('#zone')
        .bin({ drop: (_event, ui) => note(ui.draggable[0].id) })
        .on('binactivate binover bindrop bindeactivate', ({ type }) => note(type)),
    path: [INTO, '360,260 370,270'],
    // jQuery UI leaves the hover class on a zone that refuses.
    eventsOnly: true,
  },
  'an extension of an extension, whose base is then extended': {
    before: () => {
      $.widget('my.first', $.ui.draggable, spies('_mouseStart'));
      $.widget('my.second', $.my.first, { ...spies('_mouseStop'), widgetEventPrefix: 'drag' });
      $.widget('ui.draggable', $.ui.draggable, spies('_mouseDrag'));
    },
    run: () => $('#box').draggable('destroy').second(),
  },
  "the factory's own methods": {
    before: () =>
      $.widget('ui.draggable', $.ui.draggable, {
        _getCreateOptions: () => ({ grid: [30, 30], classes: { mine: 'more' } }),
        _create() {
          this._super();
          this._addClass('mine');
          this._on({ dragstop: () => this._trigger('done', null, { id: this.element[0].id }) });
          note(this.document[0] === document, this.window[0] === window);
        },
      }),
    draggable: () => ({ done: (event, ui) => note(event.type, ui) }),
    after: () => $('#box').draggable('destroy').trigger('dragstop', {}),
  },
  'names that an extension takes for itself': {
    before: () =>
      $.widget('ui.draggable', $.ui.draggable, { $: 1, node: 2, trigger: 3, handles: 4, ui: 5 }),
  },
  'the fields that an extension reads': {
    before: () =>
      $.widget('ui.draggable', $.ui.draggable, {
        _mouseDrag(event, isSilent) {
          this._super(event, isSilent);
          const { offset, originalPageX, originalPageY, cssPosition, scrollParent } = this;
          note(offset.left, offset.top, originalPageX, originalPageY, cssPosition);
          note(scrollParent[0].nodeName, this._mouseDownEvent.pageX, !!this._mouseStarted);
          note($('#zone').droppable('instance').isover);
        },
      }),
    droppable: {},
    path: INTO,
    after: () => note($('#box').draggable('instance')._mouseStarted),
  },
  '_mouseCapture, refusing': {
    before: () => $.widget('ui.draggable', $.ui.draggable, { _mouseCapture: () => false }),
    inert: true,
  },
  '_mouseStart, refusing': {
    before: () =>
      $.widget('ui.draggable', $.ui.draggable, {
        ...spies('_mouseStop'),
        _mouseStart: () => false,
      }),
    inert: true,
  },
  '_mouseDrag, changing the event and skipping moves': {
    before: () =>
      $.widget('ui.draggable', $.ui.draggable, {
        _mouseDrag(event, isSilent) {
          if (!isSilent) event.pageY = 300 - event.pageY / 2;
          if (event.pageX !== 230) this._super(event, isSilent);
        },
      }),
  },
  '_mouseStop, putting off its _super': {
    before: () =>
      $.widget('ui.draggable', $.ui.draggable, {
        _mouseStop(event) {
          setTimeout(this._super.bind(this), 0, event);
        },
      }),
    droppable: {},
    path: INTO,
    waits: true,
  },
  "a droppable's accept, called and replaced": {
    before: () =>
      $.widget('ui.droppable', $.ui.droppable, {
        _over(event) {
          const answers = ['#box', '#area'].map((id) => this.accept.call(this.element[0], $(id)));
          note(...answers, this.visible);
          this._super(event);
          this.accept = () => false;
          this._removeClass('ui-droppable-active ui-droppable-hover');
        },
      }),
    droppable: { accept: '#box' },
    path: INTO,
    eventsOnly: true,
  },
  ...Object.fromEntries(
    [false, 'parent', [120, 120, 300, 200]].flatMap((containment) =>
      ['absolute', 'relative'].map((position) => [
        `the fields of a drag, ${position}, with the containment ${containment}`,
        {
          page: { area: 'border:3px solid;padding:5px', box: `position:${position};margin:2px` },
          draggable: { containment },
          run: () =>
            $('#box').on('dragstart', () => {
              const drag = $('#box').draggable('instance');
              const { parent, relative } = drag.offset;
              const elements = [drag.relativeContainer, drag.offsetParent, drag.handleElement];
              note(drag.containment, parent, relative, ...elements.map((each) => each?.[0].id));
            }),
          path: '175,155 185,160 263,212',
        },
      ]),
    ),
  ),
  'a containment that is changed on the instance': {
    draggable: { containment: 'parent' },
    run: () =>
      $('#box').on('drag', ({ pageX }) => {
        const drag = $('#box').draggable('instance');
        if (pageX === 170) drag.containment[2] = 80;
        if (pageX === 230) drag.containment = [0, 0, 100, 50];
        if (pageX === 263) drag.containment = null;
      }),
    path: '160,140 170,145 230,190 263,212 600,212',
  },
  'a patched prototype': {
    before: () => {
      const { _mouseStart } = $.ui.draggable.prototype;
      $.ui.draggable.prototype._mouseStart = function (event) {
        this._trigger('beforeStart', event, {});
        return _mouseStart.call(this, event);
      };
    },
    run: () => $('#box').on('dragbeforestart', () => void $('#box').css('width', 100)),
  },
  'a drag made of calls': {
    after: () => {
      const instance = $('#box').draggable('instance');
      const at = (type, pageX, pageY) => $.Event(type, { pageX, pageY });
      instance._mouseStart(at('mousedown', 160, 140));
      instance._mouseDrag(at('mousemove', 360, 260));
      instance._mouseStop(at('mouseup', 360, 260));
    },
    droppable: {},
    path: [],
  },
};

export const EXTENSION_CASES = Object.fromEntries(
  Object.entries(CASES).map(([title, each]) => [title, { ...each, tools: [spies] }]),
);
