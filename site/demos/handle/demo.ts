import $ from 'tugkit';

const containment = '.stage';

$('.by-bar').draggable({ handle: '.title', containment });
$('.not-by-text').draggable({ cancel: '.text', containment });

// A selector is matched inside the element. For a handle
// that lies outside, pass the element itself.
$('.puppet').draggable({ handle: $('.remote'), containment });
