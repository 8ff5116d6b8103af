import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { askTurbines } from '@/app/admin/campaign/actions';
import { AskedTag, DataTag, SetStatus } from '@/app/admin/campaign/status-fields';
import { ButtonLink } from '@/components/ui/button';
import { FactList } from '@/components/ui/facts';
import { Form } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import { can, type Actor } from '@/lib/access/permissions';
import { standingOf } from '@/lib/collection/campaign/standing';
import { dueYear } from '@/lib/units/years';

export async function CampaignSection({
  actor,
  gsrn,
}: {
  actor: Actor | null;
  gsrn: string;
}): Promise<ReactNode> {
  const year = dueYear();
  const standing = actor && can(actor, 'administer') && (await standingOf(actor, year, gsrn));
  if (!standing) return null;
  const t = await getTranslations();
  return (
    <Section
      id="campaign"
      title={t('campaign.title', { year: String(year) })}
      actions={
        standing.ownerId && (
          <ButtonLink look="secondary" href={`/my/${gsrn}?year=${year}&from=paper`}>
            {t('paper.keyIn')}
          </ButtonLink>
        )
      }
    >
      <FactList
        facts={[
          {
            label: t('campaign.askedLabel'),
            value: <AskedTag asked={standing.asked} />,
            note: standing.isChosen && t('campaign.set.chosen'),
          },
          { label: t('campaign.dataLabel'), value: <DataTag data={standing.data} year={year} /> },
        ]}
      />
      <Form action={askTurbines} values={{ year, 'gsrns[]': gsrn }} resets className="space-y-4 print:hidden">
        <SetStatus of="turbine" />
      </Form>
    </Section>
  );
}
