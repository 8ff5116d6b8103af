import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { ClientMessages } from '@/components/client-messages';
import { HealthVerdict } from '@/components/health-verdict';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import { Details, Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Turbine } from '@/lib/register/turbine';
import type { Health as Assessment } from '@/lib/wind/health';
import type { Performance } from '@/lib/wind/turbine-performance';

const lostKwh = ({ kwh, expectedKwh }: Assessment['badMonths'][number]): number => expectedKwh - kwh;

function Comparisons({ performance: { health, peers } }: { performance: Performance }): ReactNode {
  const t = useTranslations('production.health');
  const format = useFormat();
  const { normalKwh, latestKwh, badMonths, measuredMonths } = health;
  const latest = health.years.at(-1);
  if (!normalKwh || latestKwh === null || !latest) return null;

  const change = (ratio: number): string => (ratio >= 1.005 ? '+' : '') + format.percent(ratio - 1);
  const model = peers.find(({ year }) => year === latest.year);
  const figures: Fact[] = [
    {
      label: t('againstPast'),
      value: change(latestKwh / normalKwh),
      note: t('againstPastNote', { mwh: format.number(normalKwh / 1000) }),
    },
    {
      label: t('againstPeers'),
      ...(model && latest.peers
        ? {
            value: change(latest.peers),
            note: t('againstPeersNote', { count: format.number(model.turbines), year: String(model.year) }),
          }
        : { value: format.percent(null), note: t('noPeers') }),
    },
  ];
  if (measuredMonths > 0) {
    figures.push({
      label: t('lost'),
      value: format.number(sum(badMonths, lostKwh) / 1000),
      unit: 'MWh',
      note: t('lostNote', { count: String(badMonths.length), total: measuredMonths }),
    });
  }
  return <KeyFigures figures={figures} />;
}

function History({ performance, turbine }: { performance: Performance; turbine: Turbine }): ReactNode {
  const t = useTranslations('production.health');
  const common = useTranslations('common');
  const format = useFormat();
  const { years, normalKwh } = performance.health;
  const latest = years.at(-1);
  if (!latest || !normalKwh) return null;

  const percentOff = (ratio: number | null): number | null => (ratio === null ? null : 100 * (ratio - 1));
  const peers = years.map((year) => percentOff(year.peers));
  const model = performance.peers.find(({ year }) => year === latest.year);
  return (
    <ClientMessages only={['charts']}>
      <Chart
        title={t('chart')}
        unit={t('chartUnit')}
        decimals={1}
        note={
          model && turbine.capacityKw
            ? t('site', {
                year: String(model.year),
                hours: format.number((latest.own * normalKwh) / turbine.capacityKw),
                low: format.number(model.lowHours),
                high: format.number(model.highHours),
              })
            : undefined
        }
        x={{ label: common('year'), values: years.map(({ year }) => year) }}
        series={[
          { label: t('thisTurbine'), values: years.map(({ own }) => percentOff(own)) },
          ...(peers.some((value) => value !== null)
            ? [{ label: t('peers'), kind: 'line' as const, colour: 'ink' as const, values: peers }]
            : []),
        ]}
      />
    </ClientMessages>
  );
}

function BadMonths({ months }: { months: Assessment['badMonths'] }): ReactNode {
  const t = useTranslations('production');
  const format = useFormat();
  if (months.length === 0) return null;
  const mwh = (kwh: number): string => format.number(kwh / 1000, 1);
  return (
    <Details title={t('health.badMonths')}>
      <p className="text-base text-muted">{t('health.badMonthsLead')}</p>
      <Table
        label={t('health.badMonths')}
        rows={months.toReversed()}
        columns={[
          { header: t('column.month'), cell: ({ month }) => format.month(month) },
          { header: t('column.mwh'), numeric: true, cell: ({ kwh }) => mwh(kwh) },
          { header: t('health.expectedMwh'), numeric: true, cell: ({ expectedKwh }) => mwh(expectedKwh) },
          { header: t('health.lostMwh'), numeric: true, cell: (month) => mwh(lostKwh(month)) },
        ]}
      />
    </Details>
  );
}

export function Health({
  performance,
  turbine,
}: {
  performance: Performance | null;
  turbine: Turbine;
}): ReactNode {
  const t = useTranslations('production.health');
  if (!performance) return null;
  return (
    <Section id="health" title={t('title')}>
      <HealthVerdict verdict={performance.health.verdict} />
      <Comparisons performance={performance} />
      <History performance={performance} turbine={turbine} />
      <BadMonths months={performance.health.badMonths} />
    </Section>
  );
}
