import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/comparison/use-wording';
import { HealthTag } from '@/components/health-tag';
import { ButtonLink } from '@/components/ui/button';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { can } from '@/lib/access/permissions';
import { compareYear } from '@/lib/comparison/compare';
import { heldIn, type SubjectHealth } from '@/lib/comparison/subject';
import { resultOf } from '@/lib/costs/results';
import { dueYear } from '@/lib/units/years';
import type { TabProps } from '../five-tabs';
import { TurbineLink } from '../turbine-link';

interface ParkTurbinesProps extends Omit<TabProps, 'query'> {
  /** Undefined until the park has figures. */
  year: number | undefined;
  health: SubjectHealth;
}

/** The year's turbines and today's. */
export function ParkTurbines({ actor, subject, year, health }: ParkTurbinesProps): ReactNode {
  const t = useTranslations('results');
  const format = useFormat();
  const wording = useWording();
  const shownYear = year ?? dueYear();
  const held = heldIn(subject, shownYear);
  const rows = subject.turbines
    .flatMap((turbine) => {
      const own = held.filter(({ gsrn }) => gsrn === turbine.gsrn);
      if (own.length === 0 && (!turbine.isCurrent || turbine.decommissionedYear !== null)) return [];
      const comparison = own.length > 0 ? compareYear(subject.benchmarks, turbine, shownYear) : 'noReport';
      const gap = typeof comparison === 'string' ? null : comparison.total;
      return {
        turbine,
        gap,
        excessKr: gap ? gap.ownKr - gap.peerKr : -Number.MAX_VALUE,
        ...resultOf(shownYear, own),
      };
    })
    .sort((a, b) => b.excessKr - a.excessKr);
  const kr = (ore: number | null): string => format.number(ore && ore / 100);
  const hasGaps = rows.some(({ gap }) => gap);

  return (
    <Section
      id="turbines"
      title={t('overview.turbines')}
      lead={hasGaps && t('overview.turbinesLead', { year: String(year) })}
      actions={
        can(actor, 'writeCosts') && (
          <ButtonLink look="link" href={`/my/parks?park=${subject.id}`}>
            {t('overview.edit')}
          </ButtonLink>
        )
      }
    >
      <Table
        label={t('overview.turbines')}
        rows={rows}
        rowKey={({ turbine }) => turbine.gsrn}
        columns={[
          {
            header: t('turbine'),
            cell: ({ turbine }) => (
              <TurbineLink turbine={turbine} tab="overview" year={year}>
                <HealthTag gsrn={turbine.gsrn} verdict={health.turbines.get(turbine.gsrn)?.health.verdict} />
              </TurbineLink>
            ),
          },
          year !== undefined && {
            header: `${t('cost')}, ${t('kr')}`,
            numeric: true,
            wideOnly: hasGaps,
            cell: ({ costOre, soFar }) =>
              soFar?.costOre == null ? kr(costOre) : t('overview.soFar', { kr: kr(soFar.costOre) }),
          },
          rows.some(({ withIncome }) => withIncome > 0) && {
            header: `${t('result')}, ${t('kr')}`,
            numeric: true,
            wideOnly: true,
            cell: ({ resultOre }) => kr(resultOre),
          },
          rows.some(({ closed }) => closed > 0) && {
            header: `${t('breakEven')}, øre/kWh`,
            numeric: true,
            wideOnly: true,
            cell: ({ breakEvenOrePerKwh }) => format.number(breakEvenOrePerKwh, 1),
          },
          hasGaps && {
            header: t('overview.overOthers'),
            numeric: true,
            cell: ({ gap }) => (gap ? wording.difference(gap) : format.number(null)),
          },
        ]}
      />
      {rows.some(({ hasShares }) => hasShares) && (
        <p className="text-sm text-muted">{t('overview.sharesNote')}</p>
      )}
    </Section>
  );
}
