'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Choice, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Details } from '@/components/ui/page';
import type { ParkInput } from '@/lib/owners/parks';
import { dissolve, save } from './actions';
import type { TurbineChoice } from './choices';
import { useLeaving } from './use-leaving';
import { FEW_TURBINES, useSearch } from './use-search';

interface ParkFormProps {
  ownerId: string;
  park: ParkInput;
  turbines: TurbineChoice[];
}

export function ParkForm({ ownerId, park: { id, ...start }, turbines }: ParkFormProps): ReactNode {
  const t = useTranslations('portfolio.parks');
  const [name, setName] = useState(start.name);
  const [chosen, setChosen] = useState(new Set(start.gsrns));
  const [earlierYearsToo, setEarlierYearsToo] = useState(false);
  const isMember = ({ gsrn }: TurbineChoice): number => Number(start.gsrns.includes(gsrn));
  const { field, found } = useSearch(turbines.toSorted((a, b) => isMember(b) - isMember(a)));
  const submit = useLeaving(ownerId, () =>
    save({ ownerId, parks: [{ id, name, gsrns: [...chosen] }], earlierYearsToo }),
  );

  function choose(some: TurbineChoice[], isChosen: boolean): void {
    const next = new Set(chosen);
    for (const { gsrn } of some) next[isChosen ? 'add' : 'delete'](gsrn);
    setChosen(next);
  }
  const isOthers = ({ park }: TurbineChoice): boolean => !!park && park.id !== id;
  const moving = turbines.filter((turbine) => chosen.has(turbine.gsrn) && isOthers(turbine)).length;

  return (
    <Form action={submit} className="max-w-2xl space-y-6">
      <TextField
        name="parks.0.name"
        label={t('name')}
        className="max-w-md"
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <fieldset className="min-w-0 space-y-3">
        <legend aria-live="polite" className="font-semibold">
          {t('members', { count: chosen.size })}
        </legend>
        {field}
        <p className="flex flex-wrap gap-x-6 text-base">
          <Button look="link" onClick={() => choose(found, true)}>
            {t('allFound', { count: found.length })}
          </Button>
          <Button look="link" onClick={() => choose(found, false)}>
            {t('noneFound')}
          </Button>
        </p>
        <div
          className={`space-y-2 ${turbines.length > FEW_TURBINES ? 'max-h-96 overflow-y-auto rounded border border-line p-3' : ''}`}
        >
          {found.map((turbine) => (
            <Choice
              key={turbine.gsrn}
              label={turbine.ownName ?? turbine.plainName}
              hint={[
                turbine.gsrn,
                turbine.place,
                isOthers(turbine) && t('inOther', { name: turbine.park!.name }),
              ]
                .filter(Boolean)
                .join(' · ')}
              checked={chosen.has(turbine.gsrn)}
              onChange={({ target }) => choose([turbine], target.checked)}
            />
          ))}
        </div>
      </fieldset>
      {(id || moving > 0) && (
        <div className="space-y-3">
          <p>
            {moving > 0 && t('moving', { count: moving })} {t('earlierStay')}
          </p>
          <Choice
            label={t('earlierToo')}
            hint={t('earlierTooHint')}
            checked={earlierYearsToo}
            onChange={({ target }) => setEarlierYearsToo(target.checked)}
          />
        </div>
      )}
      <Submit>{t('save')}</Submit>
    </Form>
  );
}

export function Dissolve({ ownerId, id, name }: { ownerId: string; id: string; name: string }): ReactNode {
  const t = useTranslations('portfolio.parks');
  const submit = useLeaving(ownerId, () => dissolve({ id }));
  return (
    <Details title={t('dissolve')}>
      <Form action={submit}>
        <p>{t('dissolveLead')}</p>
        <Submit look="danger">{t('dissolveNow', { name })}</Submit>
      </Form>
    </Details>
  );
}
