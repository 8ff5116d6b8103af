'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import { EntryForm } from '@/components/year-form/entry-form';
import { StatusTag } from '@/components/year-form/status-tag';
import { resultOf } from '@/lib/costs/results';
import type { YearEntry } from '@/lib/costs/year-entries';
import { saveYear } from './actions';

export interface Item {
  entry: YearEntry;
  name: string;
  about: string;
}

/** A form is made when it is first unfolded, and then stays, with what was typed in it. */
function Folded({
  item: { entry, name, about },
  startsOpen,
}: {
  item: Item;
  startsOpen: boolean;
}): ReactNode {
  const t = useTranslations('grid');
  const format = useFormat();
  const [isMade, setIsMade] = useState(startsOpen);
  const [saved, setSaved] = useState(entry);
  const { status, costOre } = resultOf(entry.year, saved.members);
  return (
    <details open={startsOpen} onToggle={() => setIsMade(true)} className="group/entry border-b border-line">
      <summary className="flex list-none items-center gap-3 py-3 hover:bg-wash [&::-webkit-details-marker]:hidden">
        <span className="min-w-0 grow wrap-anywhere">
          <h2 className="text-xl">{name}</h2>
          <span className="block text-sm text-muted">{about}</span>
        </span>
        {status === 'closed' && (
          <span className="figure whitespace-nowrap max-sm:hidden">
            {t('kroner', { amount: format.kroner(costOre) })}
          </span>
        )}
        <StatusTag status={status} />
        <span aria-hidden className="rotate-90 px-1 text-xl text-brand group-open/entry:-rotate-90">
          ›
        </span>
      </summary>
      <div className="pt-1 pb-6">
        {isMade && <EntryForm entry={entry} save={saveYear} onSaved={setSaved} />}
      </div>
    </details>
  );
}

/** It keeps the items that it began with, so that a year just saved does not move to the end. */
export function EntryList(props: { items: Item[] }): ReactNode {
  const [items] = useState(props.items);
  return (
    <div className="border-t border-line">
      {items.map((item, index) => (
        <Folded key={item.entry.id} item={item} startsOpen={index === 0} />
      ))}
    </div>
  );
}
