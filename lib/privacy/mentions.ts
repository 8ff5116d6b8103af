/** Finds a person's details in text that people have typed, and tells them from other people's. */

export type Rewrite = (text: string) => string;

/** File names and remembered headers spell the Danish letters in several ways. */
const SPELLINGS: Record<string, string> = { æ: '(?:æ|ae)', ø: '(?:ø|oe?)', å: '(?:å|aa?)' };
const PHONE = /^[\d +()./-]{8,}$/;

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

export function wordsOf(text: string): string[] {
  return (
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** The numbers in a phone field, without a Danish country code. */
export function phonesIn(field: string | null): string[] {
  return field?.replace(/(?:\+|\b00)45|[ ().-]/g, '').match(/\d{8,}/g) ?? [];
}

function patternOf(detail: string): string {
  if (detail.includes('@')) return `(?<![\\p{L}\\d])${literally(detail)}(?![\\p{L}\\d])`;
  if (PHONE.test(detail))
    return `(?<!\\d)(?:(?:\\+|00)45 ?)?${[...detail.replace(/\D/g, '')].join('[ .-]?')}(?!\\d)`;
  const words = wordsOf(detail).map((word) => word.replace(/[æøå]/g, (letter) => SPELLINGS[letter]!));
  // A house number ends where it ends. A name may have a year after it, and a full name a genitive s.
  const end = /\d$/.test(detail) ? '(?![\\p{L}\\d])' : `${words.length > 1 ? 's?' : ''}(?!\\p{L})`;
  return `(?<!\\p{L})${words.join('[^\\p{L}\\d]{1,3}')}${end}`;
}

export function isSame(a: string, b: string): boolean {
  return a.includes('@') ? a === b : wordsOf(a).join(' ') === wordsOf(b).join(' ');
}

/** A single word, such as Bo or Service, may mean anything, and a detail that someone shares may mean them. */
export function unmistakable(details: string[], others: string[]): string[] {
  return details.filter(
    (detail) =>
      (wordsOf(detail).length > 1 || PHONE.test(detail)) && !others.some((other) => isSame(detail, other)),
  );
}

/** Replaces the details in any case and spacing, except as a part of one of the longer `others`. */
export function replacing(details: string[], others: string[], replacement: string): Rewrite {
  const sought = details.filter((detail) => wordsOf(detail).length > 0);
  if (sought.length === 0) return (text) => text;
  const any = new RegExp(sought.map(patternOf).join('|'), 'iu');
  const spared = others.filter((other) => any.test(other) && !sought.some((detail) => isSame(detail, other)));
  const longestFirst = [...new Set([...sought, ...spared])].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((detail) => `(${patternOf(detail)})`).join('|'), 'giu');
  return (text) => {
    const composed = text.normalize();
    if (!any.test(composed)) return text;
    return composed.replace(pattern, (found, ...groups: unknown[]) =>
      spared.includes(longestFirst[groups.indexOf(found)]!) ? found : replacement,
    );
  };
}

/** Rewrites the keys and the texts of a JSON value. */
export function rewriteJson(value: unknown, rewrite: Rewrite): unknown {
  if (typeof value === 'string') return rewrite(value);
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => rewriteJson(item, rewrite));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [rewrite(key), rewriteJson(item, rewrite)]),
  );
}
