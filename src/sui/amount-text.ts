export const SUI_DECIMALS = 9;

/** Exact, with no rounding: `1234500000` at 6 decimals is `1,234.5`. */
export function amountText(amount: string, decimals: number): string {
  const digits = amount.replace('-', '').padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals).replace(/\B(?=(\d{3})+$)/g, ',');
  const fraction = digits.slice(digits.length - decimals).replace(/0+$/, '');
  return fraction === '' ? whole : `${whole}.${fraction}`;
}
