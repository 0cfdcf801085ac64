import { GRADES, type Grade } from '../verify/grade';
import css from './badge.css?inline';
import { colourRules } from './elements';
import { LOOKS } from './looks';

/** How badges look. Like their words it comes with a page's setup, and is no part of its script. */
export interface BadgeStyle {
  css: string;
  /** SVG paths. */
  icons: Partial<Record<Grade, string>>;
}

export function badgeStyle(): BadgeStyle {
  const icons = Object.fromEntries(GRADES.map((grade) => [grade, LOOKS[grade].icon]));
  return { css: css + colourRules(), icons };
}
