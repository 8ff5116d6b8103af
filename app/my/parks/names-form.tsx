'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { saveNames } from './actions';
import type { TurbineChoice } from './choices';
import { useSearch } from './use-search';

const SHOWN_AT_FIRST = 9;

/** Only the names that were typed are sent, whichever of them the search shows. */
export function NamesForm({ ownerId, turbines }: { ownerId: string; turbines: TurbineChoice[] }): ReactNode {
  const t = useTranslations('portfolio.names');
  const [names, setNames] = useState<Record<string, string>>({});
  const [showsAll, setShowsAll] = useState(false);
  const { field, found } = useSearch(turbines);
  const shown = showsAll ? found : found.slice(0, SHOWN_AT_FIRST);
  return (
    <Form action={() => saveNames({ ownerId, names })} className="space-y-5">
      {field}
      <div className="grid items-end gap-x-8 gap-y-4 sm:grid-cols-2 lg:grid-cols-3">
        {shown.map(({ gsrn, ownName, plainName, place, park }) => (
          <TextField
            key={gsrn}
            name={`names.${gsrn}`}
            label={plainName}
            hint={[gsrn, park?.name ?? place].filter(Boolean).join(' · ')}
            value={names[gsrn] ?? ownName ?? ''}
            onChange={({ target }) => setNames({ ...names, [gsrn]: target.value })}
          />
        ))}
      </div>
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
        <Submit look={turbines.length > 1 ? 'secondary' : 'primary'}>
          {t('save', { count: turbines.length })}
        </Submit>
        {shown.length < found.length && (
          <Button look="link" onClick={() => setShowsAll(true)}>
            {t('more', { count: found.length })}
          </Button>
        )}
      </div>
    </Form>
  );
}
