import $ from '../../../plugins/entries/index.js';
import { mount, record } from '../../support/page.js';

/** A 20 px handle with 200 px of room each way. */
export function setUp(options?, { track = '', handle = '', inside = '', after = '' } = {}) {
  const elements = mount(`<form id="form">
    <div id="track" style="width:220px;height:220px;${track}">
      <div id="handle" class="handle" style="width:20px;height:20px;${handle}">${inside}</div>
    </div>${after}</form>`);
  const log = record(elements.track, 'slider', 'input change');
  const values = (name) => log.of(name).map(({ value }) => value);
  const slider = $(elements.track).slider(options).slider;
  return { ...elements, slider, values };
}

export const CAROUSEL = {
  track: 'width:200px;height:50px;overflow:hidden',
  handle: 'width:800px;height:50px',
};
