const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

/** Enough of each language to colour the demos. Where two patterns match, the earlier one wins. */
const GRAMMARS = {
  ts: {
    comment: /\/\/.*|\/\*[\s\S]*?\*\//,
    string: /'[^'\n]*'|`[^`]*`/,
    name: /\b\w+(?=: )/,
    keyword: /\b(?:import|export|from|const|let|function|return|if|else|for|of|new|as|type)\b/,
    number: /\b(?:\d+(?:\.\d+)?|true|false|null)\b/,
    call: /[\w$]+(?=\()/,
  },
  css: {
    comment: /\/\*[\s\S]*?\*\//,
    string: /"[^"\n]*"/,
    keyword: /@\w+/,
    name: /[\w-]+(?=:\s)/,
    call: /\.[a-z][\w-]*/,
    number: /#[\da-f]+|\b\d+(?:\.\d+)?[a-z%]*/,
  },
  html: {
    comment: /<!--[\s\S]*?-->/,
    string: /"[^"]*"/,
    keyword: /(?<=<\/?)[\w-]+/,
    name: /[\w-]+(?==")/,
  },
};

/** Gives markup whose text is exactly `source`. */
export function highlight(source, language) {
  const kinds = Object.keys(GRAMMARS[language]);
  const groups = Object.values(GRAMMARS[language]).map((pattern) => `(${pattern.source})`);
  // Splitting gives the plain text, then one entry for each group, and so on in turn.
  return source
    .split(new RegExp(groups.join('|')))
    .map((text = '', index) => {
      const kind = kinds[(index % (kinds.length + 1)) - 1];
      return kind && text
        ? `<span class="is-${kind}">${escapeHtml(text)}</span>`
        : escapeHtml(text);
    })
    .join('');
}
