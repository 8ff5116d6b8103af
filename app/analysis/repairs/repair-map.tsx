import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { colourOf } from '@/components/charts/palette';
import { extentOf } from '@/components/map/geometry';
import { TurbineMap } from '@/components/map/turbine-map';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import type { RepairHistory } from '@/lib/statistics/repairs/histories';
import { LATE_FROM_AGE, repairPlaces, TIMINGS } from '@/lib/statistics/repairs/places';

const COLOURS = {
  early: colourOf({ colour: 'red' }, 0),
  late: colourOf({ colour: 'blue' }, 0),
  none: colourOf({ colour: 'grey' }, 0),
};

export function RepairMap({ histories }: { histories: RepairHistory[] }): ReactNode {
  const t = useTranslations('repairs.map');
  const map = useTranslations('map');
  const format = useFormat();
  const places = repairPlaces(histories);
  if (places.length === 0) return null;
  const ages = new Set(places.map(({ repairAge }) => repairAge));
  const notes = new Map([...ages].map((age) => [age, age === null ? t('none') : t('at', { age })]));

  return (
    <Section title={t('title')} lead={t('lead')}>
      <TurbineMap
        inline
        label={t('title')}
        extent={extentOf(places)}
        points={places.map((place) => ({
          ...place,
          colour: COLOURS[place.timing],
          label: `${format.upTo(place.capacityKw, 1)} kW`,
          note: notes.get(place.repairAge),
        }))}
        legend={TIMINGS.map((timing) => {
          const count = format.number(places.filter((place) => place.timing === timing).length);
          return { colour: COLOURS[timing], label: `${t(timing, { age: LATE_FROM_AGE })} (${count})` };
        })}
      />
      <p className="text-sm text-muted">{map('credit')}</p>
    </Section>
  );
}
