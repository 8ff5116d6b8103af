import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Details } from '@/components/ui/page';
import { FIELDS, type Field } from '@/lib/costs/grid-cells';
import type { CostYear } from '@/lib/costs/turbine-costs';
import { useColumnLabel } from './labels';

/** The guidance for `fields`, or else the grid's, whose cells point to it as their description. */
export function Guidance({ fields }: { fields?: readonly Field[] }): ReactNode {
  const t = useTranslations('grid');
  const label = useColumnLabel();
  return (
    <Details title={t('guideTitle')}>
      <dl className={`gap-x-12 text-base ${fields ? '' : 'md:columns-2'}`}>
        {(fields ?? FIELDS).map((field) => (
          <div key={field} className="break-inside-avoid pb-3">
            <dt className="font-semibold">{label(field)}</dt>
            <dd id={fields ? undefined : `guide-${field}`}>{t(`guide.${field}`)}</dd>
          </div>
        ))}
      </dl>
      <p className="text-base text-muted">{t('sums')}</p>
      {!fields && <p className="text-base text-muted max-lg:hidden">{t('keys')}</p>}
    </Details>
  );
}

/** The guidance for the cell that has the cursor. */
export function CellGuidance({
  field,
  saved,
  onEmpty,
}: {
  field: Field;
  saved: CostYear;
  onEmpty(): void;
}): ReactNode {
  const t = useTranslations();
  const label = useColumnLabel();
  return (
    <p className="text-sm lg:text-base">
      <strong className="font-semibold">{label(field)}:</strong> {t(`grid.guide.${field}`)}{' '}
      {field === 'productionKwh' &&
        saved.register &&
        `(${t(`common.productionSource.${saved.register.source}`)}.) `}
      {saved.values && (
        <Button look="link" className="max-lg:hidden" onClick={onEmpty}>
          {t('grid.emptyYear', { year: String(saved.year) })}
        </Button>
      )}
    </p>
  );
}
