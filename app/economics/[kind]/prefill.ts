import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { Actor } from '@/lib/access/permissions';
import type { Case } from '@/lib/economics/case';
import { formatFor } from '@/lib/i18n/format';
import { turbineName } from '@/lib/register/turbine-name';
import { FILLINGS } from './fillings';
import { knownFigures } from './known-figures';
import { totalsOf } from './sourced-figures';

export interface Start {
  start: Case;
  /** Where an input's value comes from, by field. */
  sources?: Record<string, string | undefined>;
  /** The turbines that the case was filled in from. */
  origin?: { name: string; href?: string };
}

/** The example, with what the actor may see of the turbines in place of its figures. */
export async function prefilled(actor: Actor | null, example: Case, gsrns: string[]): Promise<Start> {
  const fill = FILLINGS[example.model];
  if (!fill) return { start: example };
  const [known, t, locale] = await Promise.all([
    knownFigures(actor, gsrns),
    getTranslations('prefill'),
    getLocale(),
  ]);
  if (!known) notFound();

  const inputs = { ...example.inputs };
  const sources: Start['sources'] = Object.fromEntries(
    Object.keys(inputs).map((name) => [name, t('example')]),
  );
  for (const [name, figure] of Object.entries(fill(totalsOf(known, t), t, example)))
    if (figure) [inputs[name], sources[name]] = [figure.value, figure.source];

  const { turbine } = known.turbines[0]!;
  const origin =
    gsrns.length > 1
      ? { name: t('turbines', { count: gsrns.length }) }
      : { name: turbineName(turbine, formatFor(locale)) || turbine.gsrn, href: `/turbines/${turbine.gsrn}` };
  return { start: { ...example, name: origin.name.slice(0, 100), currency: 'DKK', inputs }, sources, origin };
}
