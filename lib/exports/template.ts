import { setImmediate } from 'node:timers/promises';
import { group } from 'd3-array';
import { authorize } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { holdingsOf } from '@/lib/costs/holdings';
import { CATEGORIES } from '@/lib/costs/report';
import { formatFor } from '@/lib/i18n/format';
import { translatorFor } from '@/lib/i18n/translator';
import { parksOf } from '@/lib/owners/parks';
import { plainTurbineName } from '@/lib/register/turbine-name';
import type { OutputColumn } from '@/lib/sheets/output-table';
import { dueYear } from '@/lib/units/years';
import { BATCH_ROWS, GSRN_COLUMN, type Batches, type ExportRequest, type Source } from './source';

/** A cost sheet to fill in, with a row for each year that the actor's parks and other turbines lack. The latest year comes first. */
export async function templateSource({ actor, locale }: ExportRequest): Promise<Source> {
  authorize(actor, 'writeCosts');
  const t = translatorFor(locale);
  const amountHeaders = [
    ...CATEGORIES.map((category) => t(`common.category.${category}`)),
    t('common.total'),
  ];
  const parks = await parksOf(actor, { ownerId: { in: actor.ownerIds } });
  const holdings = await holdingsOf(actor, dueYear());
  const held =
    parks.length > 0 ? await heldYears(actor, { ownerIds: actor.ownerIds, toYear: dueYear() }) : [];
  const byPark = group(
    held,
    ({ parkId }) => parkId,
    ({ year }) => year,
  );
  // Where some of a park's turbines have reported, the others get a row each.
  const parkYears = parks.flatMap(({ id, name, ownerId }) => {
    const ownerName = holdings.find((holding) => holding.ownerId === ownerId)?.ownerName ?? null;
    return [...(byPark.get(id) ?? [])]
      .filter(([, members]) => members.every(({ values, open }) => !values || open))
      .map(([year, members]) => ({ turbine: [name, null, null, ownerName], year, members }));
  });
  const namesParks = parkYears.length > 0;
  const columns: OutputColumn[] = [
    ...(namesParks ? [{ header: t('exports.template.park'), format: 'text' as const, width: 24 }] : []),
    { ...GSRN_COLUMN, header: t('turbines.field.gsrn') },
    { header: t('turbines.turbine'), width: 36 },
    { header: t('exports.template.owner'), format: 'text', width: 24 },
    { header: t('common.year'), width: 5 },
    ...amountHeaders.map((name): OutputColumn => ({
      header: t('exports.template.amount', { name }),
      format: 'kroner',
      width: 13,
    })),
    { header: t('exports.template.downtime') },
    { header: t('exports.template.production'), format: 'whole' },
    { header: t('exports.template.note'), format: 'text', width: 40 },
    {
      header: t('exports.template.amount', { name: t('exports.template.income') }),
      format: 'kroner',
      width: 13,
    },
  ];
  const covered = new Set(parkYears.flatMap(({ members }) => members.map(({ gsrn, year }) => gsrn + year)));
  const turbineYears = holdings.flatMap((holding) => {
    const { gsrn, ownerName, missingYears } = holding;
    const turbine = [
      ...(namesParks ? [null] : []),
      gsrn,
      plainTurbineName(holding, formatFor(locale)),
      ownerName,
    ];
    return missingYears.filter((year) => !covered.has(gsrn + year)).map((year) => ({ turbine, year }));
  });
  const rows = [...parkYears, ...turbineYears]
    .sort((a, b) => b.year - a.year)
    .map(({ turbine, year }) => [...turbine, year, ...columns.slice(turbine.length + 1).map(() => null)]);

  async function* batches(): Batches {
    for (let at = 0; at < rows.length; at += BATCH_ROWS) yield setImmediate(rows.slice(at, at + BATCH_ROWS));
  }
  return {
    columns,
    read: (write) => write(batches()),
    about: [t('exports.about.amounts'), t('exports.about.untouched')],
  };
}
