import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useColumnLabel } from '@/components/cost-grid/labels';
import { Scrollable } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { CATEGORIES } from '@/lib/costs/report';

const FIELDS = [
  ...CATEGORIES.map((category) => `${category}Ore` as const),
  'totalOre',
  'downtimeHours',
  'productionKwh',
] as const;

export interface FormYear {
  year: number;
  /** Left out where the register has none, or it is not public. */
  registerKwh?: number;
}

export function Boxes({ years }: { years: FormYear[] }): ReactNode {
  const t = useTranslations();
  const label = useColumnLabel();
  const format = useFormat();
  const hasRegister = years.some(({ registerKwh }) => registerKwh !== undefined);
  const productionGuide = t(hasRegister ? 'paper.registerProduction' : 'paper.ownProduction');

  return (
    <Scrollable label={t('paper.title')}>
      <table className="w-full min-w-3xl table-fixed border-collapse print:min-w-0">
        <thead>
          <tr>
            <th scope="col" className="text-left">
              {t('paper.item')}
            </th>
            {years.map(({ year }) => (
              <th key={year} scope="col" className="w-32">
                {year}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {FIELDS.map((field) => (
            <tr
              key={field}
              className={`h-16 align-top ${field === 'totalOre' ? 'border-y-2 border-ink' : ''}`}
            >
              <th scope="row" className="text-left text-base leading-snug font-normal">
                <strong className="font-semibold">{label(field)}</strong>, {t('grid.unit', { field })}
                <span className="block text-sm leading-tight text-muted">
                  {field === 'productionKwh' ? productionGuide : t(`grid.guide.${field}`)}
                </span>
              </th>
              {years.map(({ year, registerKwh }) => (
                <td key={year} className="text-right text-sm text-muted italic">
                  {field === 'productionKwh' && registerKwh !== undefined && format.number(registerKwh)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrollable>
  );
}
