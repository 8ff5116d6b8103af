import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Choice, SelectField, TextField } from '@/components/ui/fields';
import type { Park } from '@/lib/owners/parks';

export interface TurbineChoice {
  gsrn: string;
  name: string;
  about: string;
  /** The years that can be reported for it. */
  years: number[];
}

export const FEW_TURBINES = 8;

interface TurbinePickerProps {
  turbines: TurbineChoice[];
  parks: Park[];
  chosen: string[];
  onPark(park: Park): void;
  onChange(chosen: string[]): void;
}

export function TurbinePicker({ turbines, parks, chosen, onPark, onChange }: TurbinePickerProps): ReactNode {
  const t = useTranslations('tools.split');
  const [search, setSearch] = useState('');
  const many = turbines.length > FEW_TURBINES;
  const words = many ? search.toLowerCase().split(/\s+/) : [];
  const shown = turbines.filter(({ name, about }) =>
    words.every((word) => `${name} ${about}`.toLowerCase().includes(word)),
  );
  const isChosen = new Set(chosen);
  const isHeld = new Set(turbines.map(({ gsrn }) => gsrn));
  const heldParks = parks.filter(({ gsrns }) => gsrns.some((gsrn) => isHeld.has(gsrn)));
  const chosenPark = heldParks.find(({ gsrns }) =>
    turbines.every(({ gsrn }) => isChosen.has(gsrn) === gsrns.includes(gsrn)),
  );

  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="text-base font-semibold">
        {t('turbines')}{' '}
        <span aria-live="polite" className="font-normal text-muted">
          ({t('chosen', { count: chosen.length, all: turbines.length })})
        </span>
      </legend>
      {heldParks.length > 0 && (
        <SelectField
          name="park"
          label={t('park')}
          blank={t('noPark')}
          options={heldParks.map(({ id, name }) => ({ value: id, label: name }))}
          value={chosenPark?.id ?? ''}
          onChange={({ target }) => {
            const park = heldParks.find(({ id }) => id === target.value);
            if (park) onPark(park);
            else onChange([]);
          }}
        />
      )}
      {many && (
        <>
          <TextField
            name="find"
            type="search"
            label={t('find')}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          <p className="flex gap-6 text-base">
            <Button
              look="link"
              onClick={() => onChange([...new Set([...chosen, ...shown.map(({ gsrn }) => gsrn)])])}
            >
              {t('chooseShown', { count: shown.length })}
            </Button>
            <Button look="link" onClick={() => onChange([])}>
              {t('chooseNone')}
            </Button>
          </p>
        </>
      )}
      <div className={`space-y-2 ${many ? 'max-h-80 overflow-y-auto rounded border border-line p-3' : ''}`}>
        {shown.map(({ gsrn, name, about }) => (
          <Choice
            key={gsrn}
            label={name}
            hint={about}
            checked={isChosen.has(gsrn)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, gsrn] : chosen.filter((each) => each !== gsrn))
            }
          />
        ))}
      </div>
    </fieldset>
  );
}
