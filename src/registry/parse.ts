/** Deeper brackets stay text, which keeps parsing linear. */
const MAX_DEPTH = 3;

const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Editors and content systems make quotes curly. */
export const straighten = (text: string): string =>
  text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');

export const camelCase = (name: string): string =>
  name.startsWith('--')
    ? name
    : name.replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase());

const unquote = (text: string): string => /^(['"])(.*)\1$/s.exec(text)?.[2] ?? text;

/** Splits outside quotes and brackets; gives nothing if those do not match up. */
function split(text: string, separator: RegExp): string[] | undefined {
  const parts: string[] = [];
  let part = '';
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
    if (quote || depth || !separator.test(letter)) {
      part += letter;
    } else {
      parts.push(part);
      part = '';
    }
  }
  if (!quote && !depth) return [...parts, part].map((piece) => piece.trim()).filter(Boolean);
}

/** The names and unparsed values of `a: 1; b: 2`, or of `{a: 1, b: 2}`. */
export function parsePairs(text: string): [string, string][] | undefined {
  const inBraces = /^\{(.*)\}$/s.exec(text.trim())?.[1];
  return split(inBraces ?? text, inBraces ? /[,;]/ : /;/)?.map((pair) => {
    const [name = ''] = pair.split(/[:=]/, 1);
    return [unquote(name.trim()), pair.slice(name.length + 1).trim()];
  });
}

function parseValue(text: string, depth: number): unknown {
  const word = text.toLowerCase();
  if (WORDS.has(word)) return WORDS.get(word);
  const number = Number(word.replace(/(\d)(px|ms)$/, '$1'));
  if (text && !Number.isNaN(number)) return number;
  if (depth > MAX_DEPTH) return text;
  const parseInner = (inner: string): unknown => parseValue(inner, depth + 1);
  const pairs = /^\{.*\}$/s.test(text) && parsePairs(text);
  if (pairs)
    return Object.fromEntries(pairs.map(([name, value]) => [camelCase(name), parseInner(value)]));
  const inBrackets = /^\[(.*)\]$/s.exec(text)?.[1];
  const items = split(inBrackets ?? text, /[\s,]/);
  if (items && inBrackets !== undefined) return items.map(parseInner);
  const numbers = items && items.length > 1 ? items.map(parseInner) : undefined;
  return numbers?.every(Number.isFinite) ? numbers : unquote(text);
}

/** What an attribute's text may stand for, likeliest first. A bare name switches an option on. */
export function readings(source: string): unknown[] {
  const text = source.trim();
  const plain = unquote(text);
  return [text ? parseValue(text, 0) : true, plain, parseValue(plain, 0), plain.toLowerCase()];
}
