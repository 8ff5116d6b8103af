import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { FactList, type Fact } from '@/components/ui/facts';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { detailedCostStatistics } from '@/lib/statistics/cost-statistics';
import type { View } from '../_shared/analysis-page';
import { wording } from '../_shared/levels';
import { useSelectionText } from '../_shared/use-selection-text';
import { basisFindings, basisOf } from '../basis/findings';
import { structureFindings } from '../structure/findings';

function SelectionText({ view }: { view: View }): ReactNode {
  return useSelectionText()(view.basis.selection);
}

/** What the report covers, since the filters are not printed. */
export async function Scope({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('yearlyReport.scope');
  const { format, nameOf } = await wording();
  const { selection } = view.basis;
  const { coverage } = await basisOf(view);
  const years = [...new Set([coverage[0]?.year, coverage.at(-1)?.year])].join('-');
  const facts: Fact[] = [
    {
      label: t('selection'),
      value: <SelectionText view={view} />,
      note: !selection.partYears && t('fullYears'),
    },
    { label: t('years'), value: years || nameOf(null) },
    { label: t('amounts'), value: t('prices', { currency: view.money.currency, prices: view.pricesLabel }) },
    { label: t('date'), value: format.dateTime(new Date()) },
  ];
  return (
    <div className="space-y-5">
      <FactList facts={facts} />
      <Notice tone="plain">
        <p>{t('confidential')}</p>
      </Notice>
    </div>
  );
}

export async function Summary({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('yearlyReport.summary');
  const { amountText } = await wording();
  const { actor, basis, money } = view;
  const [[whole], sample, structure] = await Promise.all([
    detailedCostStatistics(actor, { by: [], ...basis }),
    basisFindings(view),
    structureFindings(view),
  ]);
  const levels = (['orePerKwh', 'krPerKw'] as const).flatMap((measure) =>
    whole?.[measure] == null ? [] : t(measure, { amount: amountText(money, measure, whole[measure]) }),
  );
  const sentences = [
    levels.join(' '),
    `${sample.sample} ${sample.coverage}`,
    sample.likeness,
    ...Object.values(structure),
  ].filter(Boolean);

  return (
    <Section id="summary" title={t('title')}>
      <ul className="max-w-3xl list-disc space-y-2 pl-5">
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </Section>
  );
}
