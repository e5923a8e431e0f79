/** A value as it would be written in a script. */
export function formatValue(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`;
  if (value && typeof value === 'object') return `{ ${formatFields(value).join(', ')} }`;
  return `${value}`.replaceAll('"', "'");
}

const formatFields = (object: object): string[] =>
  Object.entries(object).map(([name, value]) => `${name}: ${formatValue(value)}`);

export function formatCall(selector: string, plugin: string, options: object): string {
  const lines = formatFields(options).map((field) => `  ${field},\n`);
  return `$('${selector}').${plugin}(${lines.length ? `{\n${lines.join('')}}` : ''});`;
}
