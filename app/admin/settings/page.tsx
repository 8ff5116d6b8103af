import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Choice, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Page } from '@/components/ui/page';
import { priceIndex } from '@/lib/market/price-index';
import { currentPolicy } from '@/lib/upkeep/policy';
import { savePolicy } from './actions';
import { PriceIndexSection } from './price-index';

export const generateMetadata = titled((t) => t('admin.tabs.settings'));

export default async function SettingsPage(): Promise<ReactNode> {
  await requireActor('administer');
  const policy = await currentPolicy();
  const t = await getTranslations();
  return (
    <Page title={t('admin.tabs.settings')}>
      <Form action={savePolicy} className="max-w-2xl space-y-6">
        <Choice
          name="productionIsPublic"
          label={t('admin.settings.productionIsPublic')}
          hint={t('admin.settings.productionIsPublicHint')}
          defaultChecked={policy.productionIsPublic}
        />
        <Choice
          name="staffNeedSecondFactor"
          label={t('security.factor.forStaff')}
          hint={t('security.factor.forStaffHint')}
          defaultChecked={policy.staffNeedSecondFactor}
        />
        <TextField
          name="minOwners"
          inputMode="numeric"
          label={t('admin.settings.minOwners')}
          hint={t('admin.settings.minOwnersHint')}
          defaultValue={policy.minOwners}
          className="[&_input]:max-w-24"
        />
        <TextField
          name="returnAddress"
          optional
          label={t('paper.returnAddress')}
          hint={t('paper.returnAddressHint')}
          defaultValue={policy.returnAddress}
        />
        <Submit>{t('common.form.save')}</Submit>
      </Form>
      <PriceIndexSection index={await priceIndex()} />
    </Page>
  );
}
