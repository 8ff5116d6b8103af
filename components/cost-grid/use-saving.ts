import { useTranslations } from 'next-intl';
import { useState, type Dispatch } from 'react';
import type { Outcome } from '@/components/ui/outcome';
import type { Revision } from '@/lib/costs/history';
import type { Restoration, SaveResult, YearChange } from '@/lib/costs/save';
import { readRow, type GridEvent, type GridState, type Row } from './state';

export interface GridActions {
  save(input: {
    gsrn: string;
    changes: (YearChange & { prepaid: string[] })[];
  }): Promise<Outcome<SaveResult>>;
  restore(input: Restoration & { gsrn: string }): Promise<Outcome<SaveResult>>;
}

interface Saving {
  pending: boolean;
  /** Why the latest attempt failed. */
  failures: string[];
  savedYears: number[];
  save(rows: Row[]): void;
  restore(revision: Revision): void;
}

/** Talks to the server. Whatever goes wrong, the cells stay as they are. */
export function useSaving(
  gsrn: string,
  actions: GridActions,
  { rows, locale }: GridState,
  dispatch: Dispatch<GridEvent>,
): Saving {
  const t = useTranslations('common.form');
  const idle = { pending: false, failures: [] as string[], savedYears: [] as number[] };
  const [status, setStatus] = useState(idle);

  async function send(request: () => Promise<Outcome<SaveResult>>): Promise<void> {
    if (status.pending) return;
    setStatus({ ...idle, pending: true });
    const outcome = await request().catch(() => ({
      ok: false as const,
      messages: [{ text: t('unreachable') }],
    }));
    if (!outcome.ok) return setStatus({ ...idle, failures: outcome.messages.map(({ text }) => text) });
    dispatch({ type: 'saved', result: outcome.data });
    setStatus({ ...idle, savedYears: outcome.data.written.map(({ year }) => year) });
  }

  return {
    ...status,
    save(changed) {
      const changes = changed.map((row) => ({
        year: row.saved.year,
        baseVersion: row.saved.version,
        values: readRow(row, locale).values,
        prepaid: row.prepaid,
      }));
      void send(() => actions.save({ gsrn, changes }));
    },
    restore({ year, version, values, prepaid }) {
      const baseVersion = rows.find(({ saved }) => saved.year === year)?.saved.version ?? 0;
      dispatch({ type: 'replace', year, values, prepaid });
      void send(() => actions.restore({ gsrn, year, version, baseVersion }));
    },
  };
}
