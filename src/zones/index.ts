export { type DropSession, dropLink, type Load } from './drop-link.js';
export { meets, type Tolerance } from './tolerance.js';
export { ZoneMap } from './zone-map.js';
export { meetsShape, type Probe, readShape, type ZoneShape } from './zone-shape.js';
