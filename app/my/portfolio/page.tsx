import { redirect } from 'next/navigation';
import { requireActor } from '@/app/_server/actor';
import { queryWith, type Query } from '@/components/ui/query';

/** The portfolio's address in 0.1.0. */
export default async function OldPortfolioPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<never> {
  await requireActor('readCosts');
  redirect(`/my${queryWith(await searchParams).replace(/^\?$/, '')}`);
}
