/** Deeper brackets stay text, which keeps parsing linear. */
const MAX_DEPTH = 3;

/** Editors and content systems make quotes curly. */
export const straighten = (text: string): string =>
  text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');

/** A custom property keeps its dashes. */
const camelCase = (name: string): string =>
  name[0] === '-' ? name : name.replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase());

const unquote = (text: string): string => /^(['"])(.*)\1$/s.exec(text)?.[2] ?? text;

/** Splits outside quotes and brackets; gives nothing if those do not match up. */
function split(text: string, separator: RegExp): string[] | undefined {
  const parts = [''];
  let quote = '';
  let previous = '';
  let depth = 0;
  for (const letter of text) {
    if (quote) {
      if (letter === quote) quote = '';
    } else if (`'"`.includes(letter) && !/\p{L}/u.test(previous)) {
      // After a letter it is an apostrophe.
      quote = letter;
    } else if ('[{('.includes(letter)) {
      depth++;
    } else if (']})'.includes(letter) && !depth--) {
      return;
    }
    previous = letter;
    if (quote || depth || !separator.test(letter)) parts[parts.length - 1] += letter;
    else parts.push('');
  }
  if (!quote && !depth) return parts.flatMap((part) => part.trim() || []);
}

/** The names and unparsed values of `a: 1; b: 2`, or of `{a: 1, b: 2}`. */
export function parsePairs(text: string): [string, string][] | undefined {
  const inBraces = /^\{(.*)\}$/s.exec(text)?.[1];
  return split(inBraces ?? text, inBraces ? /[,;]/ : /;/)?.map((pair) => {
    const [name] = pair.split(/[:=]/) as [string];
    // A name alone switches an option on.
    return [unquote(name.trim()), name === pair ? 'true' : pair.slice(name.length + 1).trim()];
  });
}

function parseValue(text: string, depth: number): unknown {
  const word = text.toLowerCase();
  if (word === 'null') return null;
  if (word === 'true' || word === 'false') return word === 'true';
  const number = Number(word.replace(/(\d)(px|ms)$/, '$1'));
  if (text && !Number.isNaN(number)) return number;
  if (depth > MAX_DEPTH) return text;
  const parseInner = (inner: string): unknown => parseValue(inner, depth + 1);
  const pairs = /^\{.*\}$/s.test(text) && parsePairs(text);
  if (pairs)
    return Object.fromEntries(pairs.map(([name, value]) => [camelCase(name), parseInner(value)]));
  const inBrackets = /^\[(.*)\]$/s.exec(text)?.[1];
  const items = split(inBrackets ?? text, /[\s,]/)?.map(parseInner);
  if (items && inBrackets !== undefined) return items;
  return items && items.length > 1 && items.every(Number.isFinite) ? items : unquote(text);
}

/** What an attribute's text may stand for, likeliest first. `accepts` words what the option takes. */
export function readings(text: string, accepts: string): unknown[] {
  const plain = unquote(text);
  const word = plain.toLowerCase();
  const isOn = /^(1|yes|on)$/.test(word) || (/^(0|no|off|none)$/.test(word) ? false : word);
  // `Parent` would pass for a selector, and so would `no`, which would switch the option on.
  if (accepts.includes(`"${word}"`)) return [word];
  if (isOn !== word && accepts.includes('true')) return [Number(word), isOn];
  return [parseValue(text, 0), plain, parseValue(plain, 0), isOn];
}
