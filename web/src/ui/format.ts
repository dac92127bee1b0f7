const numbers = new Intl.NumberFormat("en");
const dates = new Intl.DateTimeFormat("en", { dateStyle: "medium" });
const moments = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "medium", hourCycle: "h23" });

export const formatNumber = (value: number) => numbers.format(value);
export const formatDate = (time: string) => dates.format(new Date(time));
export const formatMoment = (time: string) => moments.format(new Date(time));

/** "1 seat", "1,200 seats". */
export function count(value: number, noun: string): string {
  return `${formatNumber(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/** "USER_MISSING" and "user_missing" both give "User missing". */
export function sentence(identifier: string): string {
  const words = identifier.toLowerCase().replaceAll(/[_.]/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
