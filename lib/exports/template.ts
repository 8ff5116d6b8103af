import { setImmediate } from 'node:timers/promises';
import { authorize } from '@/lib/access/permissions';
import { holdingsOf } from '@/lib/costs/holdings';
import { CATEGORIES } from '@/lib/costs/report';
import { formatFor } from '@/lib/i18n/format';
import { translatorFor } from '@/lib/i18n/translator';
import { plainTurbineName } from '@/lib/register/turbine-name';
import type { OutputColumn } from '@/lib/sheets/output-table';
import { dueYear } from '@/lib/units/years';
import { BATCH_ROWS, GSRN_COLUMN, type Batches, type ExportRequest, type Source } from './source';

/** A cost sheet to fill in, with a row for each year that the actor's turbines lack. The latest year comes first. */
export async function templateSource({ actor, locale }: ExportRequest): Promise<Source> {
  authorize(actor, 'writeCosts');
  const t = translatorFor(locale);
  const amountHeaders = [
    ...CATEGORIES.map((category) => t(`common.category.${category}`)),
    t('common.total'),
  ];
  const columns: OutputColumn[] = [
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
  ];
  const rows = (await holdingsOf(actor, dueYear()))
    .flatMap((holding) => {
      const turbine = [holding.gsrn, plainTurbineName(holding, formatFor(locale)), holding.ownerName];
      return holding.missingYears.map((year) => ({ turbine, year }));
    })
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
