import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { OwnerFields } from '@/app/admin/owners/owner-fields';
import { ClientMessages } from '@/components/client-messages';
import { SelectField, TextField } from '@/components/ui/fields';
import { Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import type { ClaimDetails } from '@/lib/collection/claims/queue';
import type { NamedTurbine } from '@/lib/collection/joining/turbines';
import { DecideAll } from './decide-all';
import { TurbineDecision } from './turbine-decision';

export function ApprovalFields({
  claim,
  turbines,
}: {
  claim: ClaimDetails;
  turbines: NamedTurbine[];
}): ReactNode {
  const t = useTranslations('claims');
  // A name alone proves nothing, and joining an owner shows all its figures.
  const namesake = claim.ownerId ? null : claim.owner;
  return (
    <>
      <Section title={t('turbines')} lead={turbines.length === 0 && t('noTurbines')}>
        {turbines.length > 1 && (
          <ClientMessages only={['claims']}>
            <DecideAll count={turbines.length} />
          </ClientMessages>
        )}
        <div
          className={`space-y-8 ${turbines.length > 5 ? 'relative max-h-[32rem] overflow-y-auto rounded border border-line p-4' : ''}`}
        >
          {turbines.map((turbine) => (
            <TurbineDecision key={turbine.gsrn} claim={claim} turbine={turbine} />
          ))}
        </div>
      </Section>
      <Section title={t('owner.title')} lead={claim.spans.length > 0 && t('owner.lead')}>
        <SelectField
          name="owner"
          label={t('owner.which')}
          hint={namesake ? t('owner.namesake', { name: namesake.name }) : undefined}
          blank={namesake ? t('turbine.choose') : undefined}
          defaultValue={claim.ownerId ? 'existing' : undefined}
          options={(['new', 'existing'] as const).map((value) => ({ value, label: t(`owner.${value}`) }))}
        />
        <div className="grid items-end gap-4 sm:grid-cols-[3fr_2fr]">
          <OwnerFields name={claim.owner?.name ?? claim.ownerName} type={claim.ownerType} />
        </div>
        <TextField
          name="email"
          type="email"
          autoComplete="off"
          label={t('inviteTo')}
          hint={t('inviteHint')}
          defaultValue={claim.email ?? ''}
        />
      </Section>
      <Submit>{t('approve')}</Submit>
    </>
  );
}
