import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Empty, Page, Section } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { savedCases, type SavedCase } from '@/lib/calculators/saved-cases';
import { calculateCase } from '@/lib/economics/case';
import { formatFor } from '@/lib/i18n/format';
import { loadCalculator } from '../_calculators';
import { unitsOf } from '../_calculators/calculator';
import { inputLines } from '../_calculators/labels';

export const generateMetadata = titled((t) => t('economics.compare.title'));

const MOST_SIDE_BY_SIDE = 6;

/** Texts by their label. */
type Lines = Map<string, string>;

async function describe({ id, savedAt, ...content }: SavedCase): Promise<{ results: Lines; inputs: Lines }> {
  const { model, inputs, results, currency } = calculateCase(content);
  const calculator = await loadCalculator(model);
  const format = formatFor(await getLocale());
  const context = {
    t: await getTranslations(model),
    shared: await getTranslations('economics'),
    format,
    units: unitsOf(currency),
  };
  const { answer, figures } = calculator.present(inputs as never, results, context);
  const figureTexts = figures.map(({ label, value, decimals, unit = '', note = '–' }): [string, string] => [
    label,
    value === null ? note : `${format.number(value, decimals)} ${unit}`,
  ]);
  return {
    results: new Map([[context.shared('answer'), answer], ...figureTexts]),
    inputs: new Map(
      inputLines(calculator.model.fields, inputs, context).map(({ label, text }) => [label, text]),
    ),
  };
}

export default async function ComparePage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('useAccount');
  const ids = [(await searchParams).case ?? []].flat().slice(0, MOST_SIDE_BY_SIDE);
  const cases = (await savedCases(actor, ids)).reverse();
  const described = await Promise.all(cases.map(describe));
  const t = await getTranslations('economics');

  function sideBySide(part: 'results' | 'inputs', title: string): ReactNode {
    const textsOf = (label: string): string[] => described.map((each) => each[part].get(label) ?? '–');
    const labels = [...new Set(described.flatMap((each) => [...each[part].keys()]))];
    return (
      <Section title={title}>
        <div className="hyphens-auto max-md:[&_table]:text-sm md:[&_table]:table-fixed max-md:[&_td]:px-1.5 max-md:[&_th]:px-1.5">
          <Table
            label={title}
            rows={labels.filter((label) => part === 'results' || new Set(textsOf(label)).size > 1)}
            columns={[
              { header: <span className="sr-only">{title}</span>, cell: (label) => label },
              ...cases.map(({ id, model, name }, index) => ({
                header: (
                  <Link href={`/economics/${model}?case=${id}`} className="text-base">
                    {name}
                  </Link>
                ),
                cell: (label: string) => textsOf(label)[index],
              })),
            ]}
          />
        </div>
      </Section>
    );
  }

  return (
    <Page title={t('compare.title')} back={{ href: '/economics', label: t('title') }}>
      {cases.length < 2 ? (
        <Empty title={t('compare.tooFew')} />
      ) : (
        <>
          {sideBySide('results', t('compare.results'))}
          {sideBySide('inputs', t('compare.differences'))}
        </>
      )}
    </Page>
  );
}
