import type { Metadata } from 'next';
import { getLocale } from 'next-intl/server';
import { translatorFor, type Translator } from '@/lib/i18n/translator';

/** A page's `generateMetadata`, for a title in the user's language. */
export function titled(title: (t: Translator) => string): () => Promise<Metadata> {
  return async () => ({ title: title(translatorFor(await getLocale())) });
}
