import { elementsOf, type JQueryHost } from './host.js';
import { reverting } from './revert.js';
import { coresOn, widgetOn } from './widget.js';

/** What jQuery UI's pages expect of jQuery itself. */
export function hookIntoJQuery($: JQueryHost): void {
  const { cleanData } = $;
  // `.remove()`, `.empty()` and `.html()` destroy the widgets of what they remove.
  $.cleanData = (elements, ...rest) => {
    for (const { widget } of elementsOf(elements).flatMap(coresOn)) widget.destroy();
    cleanData(elements, ...rest);
  };
  const { pseudos } = $.expr;
  for (const name of ['ui-draggable', 'ui-droppable'])
    pseudos[name] = (element) => !!widgetOn(element, name);
  const { animated } = pseudos;
  // A revert runs on the engine's timer, of which jQuery knows nothing.
  if (animated) pseudos.animated = (element) => reverting.has(element) || animated(element);
}
