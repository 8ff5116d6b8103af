import { refresh } from 'next/cache';
import { getTranslations } from 'next-intl/server';
import type { Success } from '@/components/ui/outcome';

/** The usual end of a form's action: show the page anew, and say that it was saved. */
export async function saved(): Promise<Success> {
  refresh();
  return { text: (await getTranslations('common.form'))('saved') };
}
