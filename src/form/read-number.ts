const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The number that a text is, as a number field would write it. Nothing is guessed: "1,250" is more
 * than a thousand in one country and less than two in the next.
 */
export function readNumber(text: string): number | undefined {
  // Text from a document has a typographer's minus.
  const plain = text.trim().replace('\u2212', '-');
  return DECIMAL.test(plain) && Number.isFinite(+plain) ? +plain : undefined;
}
