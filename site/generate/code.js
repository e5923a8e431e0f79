import hljs from 'highlight.js/lib/common';
import MarkdownIt from 'markdown-it';

export const { escapeHtml } = new MarkdownIt().utils;

/** Gives markup whose text is exactly `source`. A language that is not known stays plain. */
export const highlight = (source, language) =>
  hljs.getLanguage(language) ? hljs.highlight(source, { language }).value : escapeHtml(source);
