import { hosts, pageHosts } from '../../../src/registry/index.js';
import { install, installedOn } from './install.js';

export type {
  DraggableOptions,
  DraggableUi,
  DroppableOptions,
  DroppableUi,
  JQueryUiPlugins,
} from './types.js';
export { install };

if (globalThis.document) {
  for (const host of [...pageHosts(), ...hosts]) install(host);
  // Later, since a module that imports this may yet call `install` itself.
  if (!installedOn.size) {
    setTimeout(() => {
      if (installedOn.size) return;
      console.error('Tugkit found no jQuery or cash on the page: load one before jquery-ui.min.js');
    });
  }
}
