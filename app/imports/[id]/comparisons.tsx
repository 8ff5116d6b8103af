import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { group } from 'd3-array';
import { YearSummary } from '@/components/comparison/year-summary';
import type { Actor } from '@/lib/access/permissions';
import { yearToShow } from '@/lib/comparison/compare';
import { loadBenchmarks, ownTurbines } from '@/lib/comparison/load';
import type { ReportKey } from '@/lib/costs/report';
import { formatFor } from '@/lib/i18n/format';
import { turbineName } from '@/lib/register/turbine-name';

const SHOWN_TURBINES = 3;

/** The first few turbines of an owner's file against their peers, each in the latest year that was stored. */
export async function Comparisons({
  actor,
  stored,
}: {
  actor: Actor;
  stored: ReportKey[];
}): Promise<ReactNode> {
  const byTurbine = group(stored, ({ gsrn }) => gsrn);
  const [turbines, benchmarks, locale] = await Promise.all([
    ownTurbines(actor, [...byTurbine.keys()].slice(0, SHOWN_TURBINES)),
    loadBenchmarks(),
    getLocale(),
  ]);
  return turbines.map((turbine) => {
    const years = byTurbine.get(turbine.gsrn)?.map(({ year }) => year);
    const year = yearToShow(turbine.years.filter((report) => years?.includes(report.year)));
    return (
      year && (
        <section key={turbine.gsrn} className="space-y-2 rounded bg-brand-wash p-5">
          <h2 className="font-sans text-base text-muted">
            {[turbineName(turbine, formatFor(locale)), turbine.gsrn].filter(Boolean).join(' · ')}
          </h2>
          <YearSummary benchmarks={benchmarks} turbine={turbine} year={year} />
        </section>
      )
    );
  });
}
