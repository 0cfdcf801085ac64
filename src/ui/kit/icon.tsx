import type { VNode } from 'preact';

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  back: 'M13 8H3m4.5-4.5L3 8l4.5 4.5',
  check: 'm3.25 8.5 3 3 6.5-7',
  chevron: 'm6 3.5 4.5 4.5L6 12.5',
  clock: `${CIRCLE}M8 4.75V8l2.25 1.5`,
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M6.75 5.75h5.5a1 1 0 0 1 1 1v5.5a1 1 0 0 1-1 1h-5.5a1 1 0 0 1-1-1v-5.5a1 1 0 0 1 1-1Zm3.5-2.25a1 1 0 0 0-1-.75h-5.5a1 1 0 0 0-1 1v5.5a1 1 0 0 0 .75 1',
  dash: 'M4.5 8h7',
  download: 'M8 2.25v8M4.75 7.25 8 10.5l3.25-3.25M2.75 13.5h10.5',
  error: `${CIRCLE}M6 6l4 4m0-4-4 4`,
  expand: 'M9.5 2.5h4v4m0-4L9.25 6.75M6.5 13.5h-4v-4m0 4 4.25-4.25',
  external: 'M4.5 11.5l7-7m-6 0h6v6',
  eye: 'M1.5 8S3.75 3.5 8 3.5 14.5 8 14.5 8 12.25 12.5 8 12.5 1.5 8 1.5 8ZM8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5Z',
  file: 'M9 1.75H4.25a1 1 0 0 0-1 1v10.5a1 1 0 0 0 1 1h7.5a1 1 0 0 0 1-1V5.5Zm0 0V5.5h3.75',
  info: `${CIRCLE}M8 7.5V11m0-6v.01`,
  lock: 'M4.25 7h7.5a1 1 0 0 1 1 1v4.75a1 1 0 0 1-1 1h-7.5a1 1 0 0 1-1-1V8a1 1 0 0 1 1-1Zm1 0V5a2.75 2.75 0 0 1 5.5 0v2',
  question: 'M5.5 5.75a2.5 2.5 0 1 1 3.75 2.2C8.5 8.4 8 8.75 8 9.75m0 2.75v.01',
  refresh: 'M13.25 8A5.25 5.25 0 1 1 11.7 4.3l1.55 1.45m0-3.25v3.25H10',
  search: 'M7 2.25a4.75 4.75 0 1 0 0 9.5 4.75 4.75 0 0 0 0-9.5Zm3.5 8.25 3.25 3.25',
  settings:
    'M2.25 4.75h5.5m3.5 0h2.5M2.25 11.25h2.5m3.5 0h5.5M9.5 3a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5Zm-3 6.5a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5Z',
  success: `${CIRCLE}M5.25 8.25l1.9 1.9 3.6-4`,
  unlock:
    'M4.25 7h7.5a1 1 0 0 1 1 1v4.75a1 1 0 0 1-1 1h-7.5a1 1 0 0 1-1-1V8a1 1 0 0 1 1-1Zm1 0V4.75a2.75 2.75 0 0 1 5.3-1',
  warning: 'M8 2.25 14.25 13.25H1.75ZM8 6.5v3m0 1.9v.01',
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only: whatever it stands beside says the same in words. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
