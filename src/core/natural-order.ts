/** For the names of groups and classes: 9A comes before 10A. */
export const compareNaturally: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true }).compare;
