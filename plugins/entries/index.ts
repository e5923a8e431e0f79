import type { Cash, CashStatic, Context, Selector } from 'cash-dom';
import cash from '#cash';
import { install } from '../../src/registry/index.js';
import { align } from '../align/index.js';
import { draggable } from '../draggable/index.js';
import { droppable } from '../droppable/index.js';
import { resizable } from '../resizable/index.js';
import { selectable } from '../selectable/index.js';
import { slider } from '../slider/index.js';
import { sortable } from '../sortable/index.js';
import { installIfFree } from './install-if-free.js';

export type { AlignOptions } from '../align/index.js';
export type { DraggableEvents, DraggableOptions } from '../draggable/index.js';
export type { DroppableEvents, DroppableOptions } from '../droppable/index.js';
export type { ResizableEvents, ResizableOptions } from '../resizable/index.js';
export type { SelectableEvents, SelectableOptions } from '../selectable/index.js';
export type { SliderEvents, SliderOptions, SliderValue } from '../slider/index.js';
export type { SortableEvents, SortableOptions } from '../sortable/index.js';

const $: ((selector?: Selector, context?: Context | Cash) => Cash) & CashStatic = cash;

install($, draggable, slider, droppable);
installIfFree($, sortable, resizable, selectable, align);

export default $;
