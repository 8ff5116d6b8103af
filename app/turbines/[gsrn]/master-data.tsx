import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { FactList, type Fact } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { UNITS, useColumnText } from '@/components/use-column-text';
import { useFormat } from '@/components/use-format';
import type { Column, Provenance } from '@/lib/register/provenance';
import { regionNameKey, REGIONS } from '@/lib/register/regions';
import type { Turbine } from '@/lib/register/turbine';

const COLUMNS: Column[] = [
  'make',
  'model',
  'capacityKw',
  'rotorM',
  'hubM',
  'connectedOn',
  'decommissionedOn',
  'parkId',
  'site',
  'municipality',
  'municipalityCode',
  'cadastralDistrict',
  'cadastralNumber',
  'eastingM',
  'northingM',
  'coordinateSource',
  'installationNumber',
];

interface Props {
  turbine: Turbine;
  provenance: Provenance;
  mayCorrect: boolean;
}

export function MasterData({
  turbine,
  provenance: { published, editions, corrections },
  mayCorrect,
}: Props): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const textOf = useColumnText();
  const latest = Object.values(editions).sort().at(-1);

  function notesOn(column: Column): (string | false | undefined)[] {
    const [ours, theirs, edition] = [turbine[column], published[column], editions[column]];
    const value = textOf(published, column);
    const deviation = typeof ours === 'number' && typeof theirs === 'number' ? ours - theirs : 0;
    return [
      column in corrections
        ? t('record.register.corrected', { value })
        : ours !== theirs && t('record.register.spelled', { value }),
      deviation !== 0 &&
        t('record.register.deviation', {
          deviation: `${deviation > 0 ? '+' : ''}${format.upTo(deviation, 1)} ${UNITS[column]}`,
        }),
      edition && edition !== latest && t('record.register.otherEdition', { edition: format.month(edition) }),
    ];
  }

  const region = REGIONS.find((each) => each === turbine.indexRegion);
  const measured = (name: 'meanWindMs' | 'parkLossPercent'): string | null =>
    turbine[name] === null ? null : `${format.upTo(turbine[name], 2)} ${UNITS[name]}`;
  const added = [
    ['siteName', turbine.siteName],
    ['indexRegion', region && t(regionNameKey(region))],
    ['meanWindMs', measured('meanWindMs')],
    ['parkLossPercent', measured('parkLossPercent')],
  ] as const;

  const facts: Fact[] = [
    { label: t('turbines.field.gsrn'), value: turbine.gsrn },
    ...COLUMNS.filter((column) => column !== 'parkId' || turbine.parkId !== null).map((column) => ({
      label: t(`turbines.field.${column}`),
      value: textOf(turbine, column),
      note: notesOn(column).filter(Boolean).join(' · '),
    })),
    ...added.flatMap(([name, value]) =>
      value ? { label: t(`record.added.${name}`), value, note: t('record.register.added') } : [],
    ),
  ];

  return (
    <Section
      id="register"
      title={t('turbines.masterData')}
      lead={latest && t('record.register.edition', { edition: format.month(latest) })}
      actions={
        mayCorrect && (
          <ButtonLink look="secondary" href={`/admin/turbines/${turbine.gsrn}`}>
            {t('record.correct.action')}
          </ButtonLink>
        )
      }
    >
      <FactList facts={facts} />
    </Section>
  );
}
