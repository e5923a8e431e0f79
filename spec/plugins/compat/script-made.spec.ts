// For the drop-ins whose originals are not installed to compare with.

import { expect } from 'chai';
import { settle } from '../../support/world.js';
import { setUp as withDraggableElement } from './draggable-element.support.js';
import { spies, setUp as withDraggable } from './scriptaculous.support.js';

const placeOf = ({ style }) => [style.left, style.top];

/** Drags by (30, 20), and gives the events. */
function dragByMouse(box) {
  const send = (target, type, clientX, clientY) => {
    const event = new MouseEvent(type, { bubbles: true, cancelable: true, clientX, clientY });
    target.dispatchEvent(event);
    return event;
  };
  return [
    send(box, 'mousedown', 160, 160),
    send(document, 'mousemove', 190, 180),
    send(document, 'mouseup', 190, 180),
  ];
}

describe('script-made mouse and touch events', () => {
  it('drive a Draggable, whose callbacks get those events', () => {
    const { options, given } = spies('onStart', 'onDrag', 'onEnd');
    const { box } = withDraggable(options);
    const [, move, up] = dragByMouse(box);
    settle();
    expect(placeOf(box)).to.eql(['80px', '70px']);
    const heard = ['onStart', 'onDrag', 'onEnd'].map((name) => given(name)[1]);
    expect(heard).to.have.ordered.members([move, move, up]);
  });

  it('drive a DraggableElement, whose callbacks get those events', () => {
    const { box, calls } = withDraggableElement();
    const sent = dragByMouse(box);
    expect(placeOf(box)).to.eql(['80px', '70px']);
    expect(calls.slice(1).map(({ given }) => given[1])).to.have.ordered.members(sent);
  });

  it('drive a DraggableElement by touch', () => {
    const { box, calls } = withDraggableElement();
    const send = (type, touches) =>
      box.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { touches }));
    send('touchstart', [{ clientX: 160, clientY: 160 }]);
    send('touchmove', [{ clientX: 190, clientY: 180 }]);
    send('touchend', []);
    expect(placeOf(box)).to.eql(['80px', '70px']);
    expect(calls.map(({ name }) => name)).to.eql(['init', 'start', 'move', 'end']);
    expect(calls[2].given[1].touches[0].clientX).to.equal(190);
  });
});
