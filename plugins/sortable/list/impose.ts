import { native, type Undo } from '../../../src/base/index.js';

export function impose(element: HTMLElement, styles: Keyframe): Undo {
  const animation = native(element, 'animate')?.call(element, [styles, styles], { fill: 'both' });
  return () => animation?.cancel();
}
