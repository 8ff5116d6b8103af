import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TurbineLabel } from '@/app/join/turbine-label';
import { SelectField, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { ClaimDetails } from '@/lib/collection/claims/queue';
import type { NamedTurbine } from '@/lib/collection/joining/turbines';

/** A turbine that somebody holds has no default: the admin has to choose. */
export function TurbineDecision({
  claim,
  turbine,
}: {
  claim: ClaimDetails;
  turbine: NamedTurbine;
}): ReactNode {
  const t = useTranslations('claims.turbine');
  const spans = claim.spans.filter(({ gsrn }) => gsrn === turbine.gsrn);
  const holder = spans.at(-1);
  const isFree = holder?.toYear !== null;
  const field = `turbines.${turbine.gsrn}`;
  const options = [
    isFree && { value: 'assign', label: t('assign') },
    holder && { value: 'sale', label: t('sale') },
    holder && { value: 'access', label: t('access', { owner: holder.ownerName }) },
    { value: 'leaveOut', label: t('leaveOut') },
  ].flatMap((option) => option || []);

  return (
    <fieldset className="min-w-0 space-y-3">
      <legend>
        <TurbineLabel turbine={turbine} />
      </legend>
      {holder && (
        <Notice tone="warn" title={t(isFree ? 'wasHeld' : 'held')}>
          <input type="hidden" name={`${field}.holderId`} value={holder.ownerId} />
          {spans.map(({ ownerId, ownerName, fromYear, toYear, lastReportedYear }) => (
            <p key={fromYear} className="text-base">
              <Link href={`/admin/owners/${ownerId}`} prefetch={false}>
                {ownerName}
              </Link>
              {` · ${toYear ? `${fromYear}–${toYear}` : t('since', { year: String(fromYear) })}`}
              {lastReportedYear && ` · ${t('reported', { year: String(lastReportedYear) })}`}
            </p>
          ))}
          <p className="text-base">{t('consequence')}</p>
        </Notice>
      )}
      <div className="grid items-end gap-4 sm:grid-cols-[3fr_2fr]">
        <SelectField name={`${field}.how`} label={t('how')} blank={holder && t('choose')} options={options} />
        <TextField
          name={`${field}.year`}
          inputMode="numeric"
          label={t('year')}
          optional={!holder}
          defaultValue={claim.ownedSince ?? (holder?.toYear ? holder.toYear + 1 : '')}
          placeholder={holder ? undefined : turbine.connectedYear?.toString()}
        />
      </div>
    </fieldset>
  );
}
