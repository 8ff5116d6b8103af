'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Choice, TextField } from '@/components/ui/fields';
import type { NamedTurbine, Suggestions } from '@/lib/collection/joining/turbines';
import { isGsrn } from '@/lib/units/gsrn';
import { TurbineLabel } from './turbine-label';

const PAUSE_MS = 200;
/** An address has room for only so many. */
const NUMBERS_AT_A_TIME = 150;
const MISSING_SHOWN = 10;
const SCROLLING = 'relative max-h-[36rem] overflow-y-auto';

type Answer = Suggestions & { missing: string[] };

async function ask(text: string, signal: AbortSignal): Promise<Suggestions> {
  return (await fetch(`/join/turbines?q=${encodeURIComponent(text)}`, { signal })).json();
}

async function search(text: string, signal: AbortSignal): Promise<Answer> {
  const entries = [...new Set(text.split(/[\s,;]+/).filter(Boolean))];
  const numbers = entries.filter((entry) => isGsrn(entry));
  if (numbers.length < 2) return { ...(await ask(text, signal)), missing: [] };
  const turbines: NamedTurbine[] = [];
  for (let start = 0; start < numbers.length; start += NUMBERS_AT_A_TIME)
    turbines.push(...(await ask(numbers.slice(start, start + NUMBERS_AT_A_TIME).join(), signal)).turbines);
  const found = new Set<string>(turbines.map(({ gsrn }) => gsrn));
  return { turbines, total: turbines.length, missing: entries.filter((entry) => !found.has(entry)) };
}

/** The latest answer, which stays while the next is on its way. Null before there is anything to search for. */
function useSuggestions(text: string): Answer | 'failed' | null {
  const [answer, setAnswer] = useState<Answer | 'failed' | null>(null);
  const isSearch = text.length >= 2;
  useEffect(() => {
    if (!isSearch) return;
    const outdated = new AbortController();
    const timer = setTimeout(() => {
      search(text, outdated.signal).then(setAnswer, () => outdated.signal.aborted || setAnswer('failed'));
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [text, isSearch]);
  return isSearch ? answer : null;
}

export function TurbinePicker({ preselected }: { preselected: NamedTurbine[] }): ReactNode {
  const t = useTranslations('joining.picker');
  const remove = useTranslations('common.form')('remove');
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [picked, setPicked] = useState(preselected);
  const answer = useSuggestions(text.trim());
  const found = answer === 'failed' ? null : answer;

  const pickedNumbers = new Set(picked.map(({ gsrn }) => gsrn));
  const isPicked = ({ gsrn }: NamedTurbine): boolean => pickedNumbers.has(gsrn);
  const toggle = (turbine: NamedTurbine): void =>
    setPicked(isPicked(turbine) ? picked.filter(({ gsrn }) => gsrn !== turbine.gsrn) : [...picked, turbine]);
  function pickAll(turbines: NamedTurbine[]): void {
    setPicked([...picked, ...turbines.filter((turbine) => !isPicked(turbine))]);
    // Numbers that stay in the field would count even if they are removed below.
    field.current!.value = '';
    field.current!.focus();
    setText('');
  }

  return (
    <div className="space-y-3">
      <TextField
        ref={field}
        name="search"
        type="search"
        autoComplete="off"
        label={t('label')}
        hint={t('hint')}
        onChange={({ target }) => setText(target.value)}
        // Enter means "search" here, and must not send the whole form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <p role="status" className="text-base text-muted empty:sr-only">
        {answer === 'failed' && t('failed')}
        {found &&
          (found.total > found.turbines.length
            ? t('many', { count: found.total, shown: found.turbines.length })
            : t('found', { count: found.total }))}
      </p>
      {found && found.missing.length > 0 && (
        <p role="alert" className="text-base font-semibold wrap-anywhere text-bad">
          {t('missing', {
            count: found.missing.length,
            numbers: found.missing.slice(0, MISSING_SHOWN).join(', '),
          })}
          {found.missing.length > MISSING_SHOWN && ' …'}
        </p>
      )}
      {found && found.total > 1 && found.total === found.turbines.length && (
        <Button look="secondary" onClick={() => pickAll(found.turbines)}>
          {t('all', { count: found.total })}
        </Button>
      )}
      {found && found.total > 0 && (
        <ul className={`divide-y divide-line rounded border border-line ${SCROLLING}`}>
          {found.turbines.map((turbine) => (
            <li key={turbine.gsrn} className="px-3 py-2">
              <Choice
                label={<TurbineLabel turbine={turbine} />}
                checked={isPicked(turbine)}
                onChange={() => toggle(turbine)}
              />
            </li>
          ))}
        </ul>
      )}
      {picked.length > 0 && (
        <div className="rounded bg-brand-wash px-4 py-3">
          <div className="flex justify-between gap-4">
            <p className="text-base text-muted">{t('picked', { count: picked.length })}</p>
            {picked.length > 2 && (
              <Button
                look="link"
                onClick={() => {
                  setPicked([]);
                  field.current?.focus();
                }}
              >
                {t('none')}
              </Button>
            )}
          </div>
          <ul className={`space-y-2 ${SCROLLING}`}>
            {picked.map((turbine) => (
              <li key={turbine.gsrn} className="flex items-start justify-between gap-4">
                <input type="hidden" name="gsrns[]" value={turbine.gsrn} />
                <TurbineLabel turbine={turbine} />
                <Button
                  look="link"
                  aria-label={`${remove} ${turbine.gsrn}`}
                  onClick={() => {
                    toggle(turbine);
                    field.current?.focus();
                  }}
                >
                  {remove}
                </Button>
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
