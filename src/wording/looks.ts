import type { Grade } from '../verify/grade';

export interface Colours {
  text: string;
  background: string;
  border: string;
}

export interface Look {
  /** An SVG path in a 16 × 16 box: no fill, stroked in the text colour with round caps and joins. */
  icon: string;
  light: Colours;
  dark: Colours;
}

export const ICON_STROKE = 1.6;

const colours = (text: string, background: string, border: string): Colours => ({
  text,
  background,
  border,
});
const CIRCLE = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13';
const SHIELD = 'M8 1.3l5.5 2v4.2c0 3.4-2.3 5.9-5.5 7.2-3.2-1.3-5.5-3.8-5.5-7.2V3.3z';
const GREY = {
  light: { text: '#414b5a', background: '#f3f4f6', border: '#c3c9d2' },
  dark: { text: '#cfd5de', background: '#272c35', border: '#525b69' },
};

/** Each state has an outline of its own, so that none rests on colour. */
export const LOOKS: Record<Grade, Look> = {
  verified: {
    icon: `${SHIELD}M5.5 8l1.8 1.8 3.3-3.6`,
    light: colours('#0b5d33', '#e2f7ea', '#6fc795'),
    dark: colours('#8ce8b4', '#0f2f1f', '#2c7a50'),
  },
  unconfirmed: {
    icon: `${SHIELD}M6.4 6.2a1.6 1.6 0 1 1 2.3 1.5c-.5.3-.7.5-.7 1M8 10.9v.1`,
    light: colours('#3b3f46', '#ffffff', '#6b7280'),
    dark: colours('#e3e6eb', '#16181d', '#9aa3b0'),
  },
  failed: {
    icon: 'M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM5.8 5.8l4.4 4.4m0-4.4l-4.4 4.4',
    light: colours('#ffffff', '#c01c28', '#96131d'),
    dark: colours('#ffffff', '#c01c28', '#ff8a8f'),
  },
  registered: {
    icon: 'M2 2h5.5l6.7 6.7-5.5 5.5L2 7.5zM5.2 5.2h.1',
    light: colours('#174a9c', '#e8f0fe', '#9dbcf0'),
    dark: colours('#aecbfa', '#16263f', '#3b5f99'),
  },
  unregistered: { icon: `${CIRCLE}M5.3 8h5.4`, ...GREY },
  system: {
    icon: 'M8 1.5l5.7 3.2v6.6L8 14.5l-5.7-3.2V4.7zM2.5 4.9L8 8l5.5-3.1M8 8v6.3',
    light: colours('#4c3a9e', '#f0edfd', '#bcb1ee'),
    dark: colours('#cdc3fb', '#262044', '#5d50a3'),
  },
  unavailable: {
    icon: 'M8 1.8l6.7 12H1.3zM8 6.5v3m0 2.1v.1',
    light: colours('#6e4500', '#fff4d9', '#e0b552'),
    dark: colours('#f7d384', '#352909', '#85681f'),
  },
  pending: { icon: `${CIRCLE}M8 4.5V8l2.3 1.5`, ...GREY },
};
