/**
 * An element's standard property. On a form, a field with that name takes its place: with
 * `<input name="style">` inside, `form.style` is the input.
 */
export const native = <Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
): Target[Name] => Reflect.get(Object.getPrototypeOf(target), name, target);
