/** Not `Array.from`: Prototype and MooTools replace it with one that cannot read a `Set`. */
export const toArray = <Item>(list: Iterable<Item> | ArrayLike<Item>): Item[] =>
  Symbol.iterator in list ? [...list] : [].slice.call(list);
