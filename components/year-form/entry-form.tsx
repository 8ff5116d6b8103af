'use client';

import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Conflict } from '@/components/cost-grid/conflict';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { Outcome } from '@/components/ui/outcome';
import type { ReportValues } from '@/lib/costs/report';
import { seenOf, wholeOf } from '@/lib/costs/shares';
import type { EntryChange, YearEntry } from '@/lib/costs/year-entries';
import { dueYear } from '@/lib/units/years';
import { readOwn, Sharing, sharingOf, type TypedSharing } from './sharing';
import { useSlips } from './use-slips';
import { YearForm, type Saving } from './year-form';

export interface EntryAnswer {
  /** False if somebody else got there first. */
  isSaved: boolean;
  entry: YearEntry;
  /** What the owner gets back for a year that is closed. */
  payback: ReactNode;
}

type SaveEntry = (change: EntryChange) => Promise<Outcome<EntryAnswer>>;

interface EntryFormProps {
  entry: YearEntry;
  save: SaveEntry;
  onSaved?(entry: YearEntry): void;
}

const valuesOf = ({ park, members }: YearEntry): ReportValues | null =>
  park ? wholeOf(members) : members[0]!.values;
const changesIn = ({ members }: YearEntry): number => members.reduce((sum, { version }) => sum + version, 0);

function reveal(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: 'center' });
}

/** The short form for a stored year: it shares a park's out, meets conflicts, and pays the owner back. */
export function EntryForm({ entry: latest, save, onSaved }: EntryFormProps): ReactNode {
  const t = useTranslations('yearForm');
  const locale = useLocale();
  const slipsIn = useSlips(latest.kind);
  const [{ entry, round }, setBase] = useState({ entry: latest, round: 0 });
  const [isTouched, setIsTouched] = useState(false);
  const [typedSharing, setTypedSharing] = useState<TypedSharing | null>(null);
  const [showsFaults, setShowsFaults] = useState(false);
  const [theirs, setTheirs] = useState<YearEntry | null>(null);
  const [saved, setSaved] = useState<EntryAnswer | null>(null);
  const { kind, id, ownerId, year, members, park } = entry;
  const sharing = typedSharing ?? sharingOf(entry, locale);

  function startFrom(next: YearEntry, answer: EntryAnswer | null = null): void {
    setBase({ entry: next, round: round + 1 });
    setIsTouched(false);
    setTypedSharing(null);
    setShowsFaults(false);
    setTheirs(null);
    setSaved(answer);
  }
  // What is being typed keeps its base, so that a newer version meets it as a conflict.
  if (!isTouched && changesIn(latest) > changesIn(entry)) startFrom(latest);

  async function submit(typed: ReportValues, { overrules, open }: Saving): Promise<Outcome<unknown>> {
    const own = readOwn(sharing.rows, locale);
    setShowsFaults(!own);
    if (!own) return { ok: false, messages: [] };
    const whole = { incomeOre: null, ...typed };
    const base = (overrules && theirs) || entry;
    const seen = seenOf([...base.members, ...base.outside]);
    const { split, withOutside } = sharing;
    setIsTouched(true);
    const outcome = await save({ kind, id, ownerId, year, whole, open, seen, own, split, withOutside });
    if (!outcome.ok) {
      setShowsFaults(outcome.messages.some(({ field }) => field === 'split' || field === 'own'));
      return outcome;
    }
    if (!outcome.data.isSaved) {
      setTheirs(outcome.data.entry);
      return { ok: false, messages: [] };
    }
    startFrom(outcome.data.entry, outcome.data);
    onSaved?.(outcome.data.entry);
    return outcome;
  }

  const isOpen = members.some(({ open }) => open);
  if (saved) {
    return (
      <div ref={reveal} tabIndex={-1} className="space-y-5 ring-0 outline-0">
        <Notice
          tone="good"
          role="status"
          title={t(isOpen ? 'savedSoFar' : 'saved', { year: String(year) })}
        />
        {saved.payback}
        <Button look="link" onClick={() => setSaved(null)}>
          {t('correct', { year: String(year) })}
        </Button>
      </div>
    );
  }

  const withFigures = members.filter(({ values }) => values).length;
  const notes = [
    isOpen && t('openYear'),
    withFigures > 0 &&
      withFigures < members.length &&
      t('someTurbines', { count: withFigures, all: members.length }),
  ].filter(Boolean);
  return (
    <div className="max-w-lg space-y-3">
      {notes.length > 0 && <p className="text-base">{notes.join(' ')}</p>}
      {entry.hasPrepaid && (
        <p className="text-base">
          {t('prepaid')} {!park && <Link href={`/my/${id}?year=${year}`}>{t('toPrepaid')}</Link>}
        </p>
      )}
      <YearForm
        key={round}
        year={year}
        gsrn={park ? undefined : id}
        values={valuesOf(entry)}
        open={isOpen}
        mayStayOpen={isOpen || year > dueYear()}
        previous={entry.previous}
        asksProduction={entry.slipBasis.registerKwh === null}
        slipsIn={(values) => (sharing.withOutside ? [] : slipsIn(entry.slipBasis, year, values))}
        save={submit}
        hasOtherChanges={typedSharing !== null}
        onEdit={() => setIsTouched(true)}
      >
        {(whole, overrule) => (
          <>
            {park && (
              <Sharing
                entry={entry}
                whole={whole}
                sharing={sharing}
                showsFaults={showsFaults}
                onChange={(next) => {
                  setTypedSharing(next);
                  setIsTouched(true);
                }}
              />
            )}
            {theirs && (
              <Conflict
                key={changesIn(theirs)}
                year={year}
                mine={whole}
                theirs={valuesOf(theirs)}
                disabled={false}
                onKeepMine={overrule}
                onTakeTheirs={() => startFrom(theirs)}
              />
            )}
          </>
        )}
      </YearForm>
    </div>
  );
}
