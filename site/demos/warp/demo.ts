import $ from 'tugkit';
import { startSwaying, stopSwaying } from './controls.js';

// No option tells Tugkit about the transforms or the viewBox.
$('.crate, .dot')
  .draggable({ containment: 'parent', throw: true, keyboard: true })
  .on('draggablestart', startSwaying)
  .on('draggableend', stopSwaying);
