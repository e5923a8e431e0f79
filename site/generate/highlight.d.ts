export function highlight(source: string, language: 'ts' | 'css' | 'html'): string;
