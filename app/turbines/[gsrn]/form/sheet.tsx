import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useColumnText } from '@/components/use-column-text';
import { publicUrl } from '@/lib/mail/public-url';
import type { Turbine } from '@/lib/register/turbine';
import { Boxes, type FormYear } from './boxes';
import './form.css';

const COLUMNS = [
  'make',
  'model',
  'capacityKw',
  'rotorM',
  'hubM',
  'connectedOn',
  'municipality',
  'cadastralNumber',
] as const;
const LINES = ['note', 'owner', 'contact', 'name', 'date'] as const;

interface SheetProps {
  turbine: Turbine;
  years: FormYear[];
  returnAddress: string;
}

export function Sheet({ turbine, years, returnAddress }: SheetProps): ReactNode {
  const t = useTranslations();
  const textOf = useColumnText();
  return (
    <article className="paper-form max-w-4xl space-y-4 print:max-w-none">
      <div className="flex flex-wrap items-baseline justify-between gap-x-6 border-b-2 border-ink pb-2">
        <p className="hidden font-serif text-2xl font-semibold print:block">Vindtal · {t('paper.title')}</p>
        <p className="text-base">
          {t('turbines.field.gsrn')} <strong className="text-lg font-semibold">{turbine.gsrn}</strong>
        </p>
      </div>
      <dl className="grid grid-cols-2 gap-x-6 gap-y-1 text-base sm:grid-cols-4 print:grid-cols-4">
        {COLUMNS.map((column) => (
          <div key={column}>
            <dt className="text-sm text-muted">{t(`turbines.field.${column}`)}</dt>
            <dd className="wrap-anywhere print:truncate">{textOf(turbine, column)}</dd>
          </div>
        ))}
      </dl>
      <p className="text-base">{t('paper.lead')}</p>
      <Boxes years={years} />
      <div className="grid grid-cols-2 gap-x-8">
        {LINES.map((line) => (
          <p key={line} className="h-14 border-b border-edge pt-1 text-sm text-muted first:col-span-2">
            {t(`paper.lines.${line}`)}
          </p>
        ))}
      </div>
      <div className="text-base wrap-anywhere">
        <p className="font-semibold">
          {returnAddress ? t('paper.returnTo', { address: returnAddress }) : t('paper.returnToAssociation')}
        </p>
        <p className="text-sm text-muted">
          {t('common.secrecy')} {t('paper.online', { link: publicUrl('/join') })}
        </p>
      </div>
    </article>
  );
}
