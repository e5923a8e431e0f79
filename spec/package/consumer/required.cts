// CommonJS, in one program with the ES modules beside it.

import $ from 'tugkit';

$('.box').draggable({ axis: 'x' }).slider.value(1);

// @ts-expect-error
$('.box').draggable({ axis: 'z' });
