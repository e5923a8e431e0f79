import { elementsOf, type JQueryHost } from './host.js';
import { reverting } from './trip.js';
import { widgets } from './widget.js';

/** What jQuery UI's pages expect of jQuery itself. */
export function hookIntoJQuery($: JQueryHost): void {
  const { cleanData } = $;
  // `.remove()`, `.empty()` and `.html()` destroy the widgets of what they remove.
  $.cleanData = (elements, ...rest) => {
    for (const element of elementsOf(elements))
      for (const byElement of Object.values(widgets)) byElement.get(element)?.destroy();
    cleanData(elements, ...rest);
  };
  const { pseudos } = $.expr;
  for (const [name, byElement] of Object.entries(widgets))
    pseudos[`ui-${name}`] = (element) => byElement.has(element);
  const { animated } = pseudos;
  // A revert runs on the engine's timer, of which jQuery knows nothing.
  if (animated) pseudos.animated = (element) => reverting.has(element) || animated(element);
}
