import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import { Submit } from '@/components/ui/form';
import { Tag, type Tone } from '@/components/ui/notice';
import { ASKED_STATUSES, type AskedStatus, type DataStatus } from '@/lib/collection/campaign/statuses';

const TONES: Record<AskedStatus | DataStatus, Tone> = {
  active: 'info',
  possible: 'warn',
  declined: 'bad',
  notAsked: 'plain',
  in: 'good',
  earlier: 'warn',
  none: 'plain',
};

export function AskedTag({ asked }: { asked: AskedStatus }): ReactNode {
  return <Tag tone={TONES[asked]}>{useTranslations('campaign.asked')(asked)}</Tag>;
}

export function DataTag({ data, year }: { data: DataStatus; year: number }): ReactNode {
  return <Tag tone={TONES[data]}>{useTranslations('campaign.data')(data, { year: String(year) })}</Tag>;
}

/** A row's name, with the box that selects the row. */
export function Ticked({
  field,
  value,
  name,
  children,
}: {
  field: string;
  value: string;
  name: string;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations('campaign.list');
  return (
    <div className="flex items-baseline gap-3">
      <input
        type="checkbox"
        name={field}
        value={value}
        aria-label={t('tick', { name })}
        className="size-6 shrink-0 self-start accent-brand"
      />
      <div className="min-w-28">{children}</div>
    </div>
  );
}

export function SetStatus({ of }: { of: 'turbine' | 'turbines' | 'owners' }): ReactNode {
  const t = useTranslations('campaign');
  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-end gap-3">
        <SelectField
          name="status"
          label={t(`set.${of}`)}
          blank={t('set.choose')}
          options={[
            ...ASKED_STATUSES.map((value) => ({ value, label: t(`asked.${value}`) })),
            { value: 'automatic', label: t('set.automatic') },
          ]}
        />
        <Submit look="secondary">{t('set.submit')}</Submit>
      </div>
      <p className="text-sm text-muted">{t('set.about')}</p>
    </div>
  );
}
