import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Failure } from '@/app/_layout/failure';
import { titled } from '@/app/_server/metadata';
import { TROUBLE_HEADER } from '@/app/_server/proxy-headers';

export const generateMetadata = titled((t) => t('common.failure.title'));

/** Shown in place of any page while the database is away. */
export default async function Unavailable(): Promise<ReactNode> {
  const trouble = (await headers()).get(TROUBLE_HEADER);
  if (!trouble) notFound();
  const t = await getTranslations('problems');
  return <Failure cause={t(trouble === 'databaseSilent' ? trouble : 'databaseDown')} />;
}
