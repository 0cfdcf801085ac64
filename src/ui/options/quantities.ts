import { LANGUAGE } from '../../base/translator';

export function durationText(minutes: number): string {
  if (minutes > 0 && minutes % 1440 === 0) return quantity(minutes / 1440, 'day', 'long');
  if (minutes > 0 && minutes % 60 === 0) return quantity(minutes / 60, 'hour', 'long');
  return quantity(minutes, 'minute', 'long');
}

export function sizeText(bytes: number): string {
  if (bytes >= 1e6) return quantity(bytes / 1e6, 'megabyte', 'short');
  return quantity(Math.ceil(bytes / 1e3), 'kilobyte', 'short');
}

function quantity(count: number, unit: string, unitDisplay: 'long' | 'short'): string {
  const options = { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 } as const;
  return count.toLocaleString(LANGUAGE, options);
}
