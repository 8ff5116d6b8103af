'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Choice, TextField } from '@/components/ui/fields';
import type { NamedTurbine, Suggestions } from '@/lib/collection/joining/turbines';
import { TurbineLabel } from './turbine-label';

const PAUSE_MS = 200;

/** The latest answer, which stays while the next is on its way. Null before there is anything to search for. */
function useSuggestions(text: string): Suggestions | 'failed' | null {
  const [answer, setAnswer] = useState<Suggestions | 'failed' | null>(null);
  const isSearch = text.length >= 2;
  useEffect(() => {
    if (!isSearch) return;
    const outdated = new AbortController();
    const timer = setTimeout(() => {
      fetch(`/join/turbines?q=${encodeURIComponent(text)}`, { signal: outdated.signal })
        .then((response) => response.json())
        .then(setAnswer, () => outdated.signal.aborted || setAnswer('failed'));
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

  const isPicked = ({ gsrn }: NamedTurbine): boolean => picked.some((other) => other.gsrn === gsrn);
  const toggle = (turbine: NamedTurbine): void =>
    setPicked(isPicked(turbine) ? picked.filter(({ gsrn }) => gsrn !== turbine.gsrn) : [...picked, turbine]);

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
      {found && found.total > 0 && (
        <ul className="divide-y divide-line rounded border border-line">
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
          <p className="text-base text-muted">{t('picked', { count: picked.length })}</p>
          <ul className="space-y-2">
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
