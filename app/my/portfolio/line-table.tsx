import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/comparison/use-wording';
import { HealthTag, toneOf } from '@/components/health-tag';
import { Tag } from '@/components/ui/notice';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { isLosing, lacksProduction, type Line, type LineChoice } from '@/lib/comparison/portfolio-lines';
import { placeOf } from '@/lib/owners/turbine-finding';
import { dueYear, yearRanges } from '@/lib/units/years';
import { accountsOf, formOf, overviewOf } from './addresses';
import { capacityOf } from './capacity';

/** What keeps the line's year from being whole. */
function Lacks({ line }: { line: Line }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { year, turbines, closed, soFar } = line.result;
  const toForm = (text: string): ReactNode => (
    <Link href={formOf(line)} prefetch={false}>
      {text}
    </Link>
  );
  if (line.countedIn)
    return <span>{t('portfolio.countedIn', { year: String(year), park: line.countedIn })}</span>;
  if (turbines === 0) return <span>{t('portfolio.idle', { year: String(year) })}</span>;
  return (
    <>
      {closed > 0 && closed < turbines && (
        <span>{t('portfolio.reported', { reports: closed, turbines })}</span>
      )}
      {soFar?.costOre != null && (
        <Tag tone="info">{t('portfolio.soFar', { kr: format.number(soFar.costOre / 100) })}</Tag>
      )}
      {closed < turbines && year <= dueYear() && toForm(t('my.fillIn', { year: String(year) }))}
      {line.members.some(({ held }) => held && lacksProduction(held)) && toForm(t('portfolio.noProduction'))}
    </>
  );
}

function About({ line, showsOwner }: { line: Line; showsOwner: boolean }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { parkId, name, members, troubles, verdict } = line;
  const [{ holding, park }] = members;
  const holdings = members.map((member) => member.holding);
  const years = holdings.flatMap(({ reportedYears }) => reportedYears);
  const facts = parkId
    ? [t('portfolio.turbines', { count: members.length }), capacityOf(holdings, format), holding.municipality]
    : [holding.gsrn, holding.model, park?.name ?? placeOf(holding)];
  return (
    <>
      <Link href={overviewOf(line)} prefetch={false} className="wrap-anywhere">
        {name.replace(' kW', '\u00a0kW')}
      </Link>
      {!parkId && <HealthTag gsrn={holding.gsrn} verdict={verdict} />}
      {parkId && verdict && verdict.kind !== 'unknown' && verdict.isCurrent && (
        <span className="ml-3">
          <Tag tone={toneOf(verdict)}>{t(`production.health.tag.${verdict.kind}`)}</Tag>
        </span>
      )}
      <div className="text-sm font-normal wrap-anywhere text-muted">
        {[...facts, showsOwner && holding.ownerName].filter(Boolean).join(' · ')}
        <div className="flex flex-wrap items-baseline gap-x-4 *:py-0.5">
          <Link href={accountsOf(line)} prefetch={false}>
            {years.length > 0 ? t('my.reported', { years: yearRanges(years) }) : t('portfolio.accounts')}
          </Link>
          <Lacks line={line} />
          {troubles.losing > 0 && !isLosing(line) && (
            <Tag tone="warn">{t('portfolio.losing', { count: troubles.losing })}</Tag>
          )}
        </div>
      </div>
    </>
  );
}

interface Figure {
  header: string;
  text: (line: Line) => string;
  order?: LineChoice['order'];
  isBad?: (line: Line) => boolean;
}

interface LineTableProps {
  lines: Line[];
  order: LineChoice['order'];
  showsOwner: boolean;
}

/** On a phone the figures stand under the name, as they do not fit beside it. */
export function LineTable({ lines, order = 'against', showsOwner }: LineTableProps): ReactNode {
  const t = useTranslations('portfolio');
  const format = useFormat();
  const wording = useWording();
  const kr = (ore: number | null): string => format.number(ore && ore / 100);

  function against({ gap, members }: Line): string {
    if (gap) return wording.difference(gap) + (gap.outside ? '*' : '');
    const isPart = members.every(({ held }) => held?.partYear && held.values && !held.open);
    return isPart ? t('partYear') : format.number(null);
  }

  const earnings: Figure[] = [
    { header: t('columns.income'), text: ({ result }) => kr(result.incomeOre) },
    {
      header: t('columns.result'),
      text: ({ result }) => kr(result.resultOre),
      order: 'result',
      isBad: ({ troubles }) => troubles.loss > 0,
    },
  ];
  const figures: Figure[] = [
    { header: t('columns.cost'), text: ({ result }) => kr(result.costOre), order: 'cost' },
    ...(lines.some(({ result }) => result.incomeOre !== null) ? earnings : []),
    {
      header: t('columns.breakEven'),
      text: ({ result }) => format.number(result.breakEvenOrePerKwh, 1),
      order: 'breakEven',
    },
    {
      header: t('columns.against'),
      text: against,
      order: 'against',
      isBad: ({ troubles }) => troubles.above > 0,
    },
  ];
  const shown = ({ text, isBad }: Figure, line: Line): ReactNode => (
    <span className={isBad?.(line) ? 'font-semibold text-bad' : undefined}>{text(line)}</span>
  );
  const direction: 'ascending' | 'descending' = order === 'result' ? 'ascending' : 'descending';

  return (
    <Table
      label={t('list')}
      rows={lines}
      rowKey={({ key }) => key}
      columns={[
        {
          header: t('columns.name'),
          sorted: order === 'name' ? 'ascending' : undefined,
          cell: (line) => (
            <>
              <About line={line} showsOwner={showsOwner} />
              {line.result.closed > 0 && (
                <dl className="mt-1 text-sm font-normal sm:hidden">
                  {figures.map((figure) => (
                    <div key={figure.header} className="flex justify-between gap-4">
                      <dt className="text-muted">{figure.header}</dt>
                      <dd className="tabular-nums">{shown(figure, line)}</dd>
                    </div>
                  ))}
                </dl>
              )}
            </>
          ),
        },
        ...figures.map((figure) => ({
          header: figure.header,
          numeric: true,
          wideOnly: true,
          sorted: figure.order === order ? direction : undefined,
          cell: (line: Line) => shown(figure, line),
        })),
      ]}
    />
  );
}
