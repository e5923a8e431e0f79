import { describe } from '../../src/base/index.js';
import { type Elements, toElements } from '../../src/dom/index.js';
import { fieldsFor } from '../../src/form/index.js';
import * as is from '../../src/registry/index.js';
import type { SliderOptions } from './options.js';
import { gapOf, NOISE } from './order.js';

export interface Parts {
  handles: HTMLElement[];
  /** One for each handle; on two axes, one or two. */
  inputs: HTMLInputElement[];
  fill?: HTMLElement;
}

/** The elements that the options name. It throws if the options do not fit them, or each other. */
export function findParts(track: HTMLElement, options: SliderOptions): Parts {
  const { axis, handle, input, range } = options;
  const demand = (isRight: unknown, name: keyof SliderOptions, fault: string): void => {
    if (!isRight)
      throw new TypeError(`Tugkit slider: option "${name}" (${describe(options[name])}) ${fault}`);
  };
  // A carousel's slides may hold sliders of their own, whose handles come later.
  const handles = toElements(handle, track).slice(0, range ? Infinity : 1);
  const count = handles.length;
  const [fill] = toElements(options.fill, track);
  const named = (input ? [input].flat() : []) as Elements[];
  const found = named.map((each) => fieldsFor(each, track));
  const inputs = found.flat().slice(0, axis === 'xy' ? 2 : count);
  demand(count, 'handle', 'matches nothing in the track');
  demand(fill || !options.fill, 'fill', 'matches nothing in the track');
  demand(!range || axis !== 'xy', 'axis', 'cannot go with "range", which has one axis');
  demand(
    !input || (inputs.length && found.every((each) => each.length)),
    'input',
    'matches no form field',
  );
  demand(!input || inputs.length >= count, 'input', `needs a field for each of ${count} thumbs`);
  demand(
    count < 2 || gapOf(options) * (count - 1) < 1 + NOISE,
    'minGap',
    `leaves no room for ${count} thumbs`,
  );
  return { handles, inputs, fill };
}

/** What a slider's value is made of. */
export const valueCheck = ({ axis, range }: SliderOptions, thumbs: number): is.OptionCheck =>
  range || axis === 'xy' ? is.listOf(is.number, range ? thumbs : 2) : is.number;
