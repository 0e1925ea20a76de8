// Small pieces of English.

export const quoted = (code: string): string => (code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``);

export function counted(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}

/** From a position that counts from zero. */
export function ordinal(index: number): string {
  const n = index + 1;
  const isTeen = n % 100 >= 11 && n % 100 <= 13;
  return `${n}${(!isTeen && ["th", "st", "nd", "rd"][n % 10]) || "th"}`;
}

export function listed(words: readonly string[], conjunction = "and"): string {
  const shown = words.length > 8 ? [...words.slice(0, 7), `${words.length - 7} more`] : words;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export function withArticle(noun: string): string {
  return `${/^`?(?!uni|use)[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** Whether code can be quoted inside a sentence. */
export const isShort = (code: string): boolean => code.length <= 28 && !/[\r\n]/.test(code);

/** With commas. `toLocaleString` would load the locale data, which takes longer than checking a small file. */
export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
