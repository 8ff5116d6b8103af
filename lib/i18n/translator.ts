import { createTranslator } from 'next-intl';
import { messages, type Messages } from './catalogue';
import type { Locale } from './locale';

export type Translator = ReturnType<typeof createTranslator<Messages>>;

const translators = new Map<Locale, Translator>();

/** Texts outside a page: for the command line, files and mail. */
export function translatorFor(locale: Locale): Translator {
  const translator = translators.get(locale) ?? createTranslator({ locale, messages: messages[locale] });
  translators.set(locale, translator);
  return translator;
}
