// A plugin's author types its events.

import $ from 'tugkit';

declare module 'tugkit/core' {
  interface EventFields {
    shoverest: { distance: number };
  }
}

$('.box').on('shoverest', (event) => {
  // @ts-expect-error
  event.distance.trim();
});
