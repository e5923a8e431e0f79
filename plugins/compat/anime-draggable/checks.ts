import { describe, warnOnce } from '../../../src/base/index.js';

export function reject(name: string, value: unknown, accepted: string): never {
  throw new TypeError(
    `Tugkit anime-draggable: ${name} cannot be ${describe(value)}; it takes ${accepted}`,
  );
}

export const warn = (message: string): void => warnOnce(`anime-draggable: ${message}`);

/** Numeric strings pass, as they do through Anime.js's arithmetic. */
export function toNumber(name: string, value: unknown, accepted = 'a number'): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number)
    ? number
    : reject(name, value, accepted);
}

export function toFinite(name: string, value: unknown): number {
  const number = toNumber(name, value, 'a finite number');
  return Number.isFinite(number) ? number : reject(name, value, 'a finite number');
}

export function checkFunction(name: string, value: unknown): void {
  if (value && typeof value !== 'function') reject(name, value, 'a function');
}
