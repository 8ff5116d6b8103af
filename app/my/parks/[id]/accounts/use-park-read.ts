import { useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import type { Outcome } from '@/components/ui/outcome';

export interface ParkVersion {
  parkId: string;
  /** Grows with every change to the park's years. */
  changes: number;
}

/** The answer of `read` while it is wanted, which is asked again when the park changes. Empty until it has come. */
export function useParkRead<Data>(
  read: (input: { parkId: string }) => Promise<Outcome<Data>>,
  { parkId, changes }: ParkVersion,
  isWanted: boolean,
): { data?: Data; failure?: string } {
  const unreachable = useTranslations('common.form')('unreachable');
  const [answer, setAnswer] = useState<{ data?: Data; failure?: string }>({});
  useEffect(() => {
    if (!isWanted) return;
    let isLatest = true;
    void read({ parkId })
      .then(
        (outcome) =>
          outcome.ok
            ? { data: outcome.data }
            : { failure: outcome.messages.map(({ text }) => text).join(' ') },
        () => ({ failure: unreachable }),
      )
      .then((next) => isLatest && setAnswer(next));
    return () => {
      isLatest = false;
      setAnswer({});
    };
  }, [read, parkId, changes, isWanted, unreachable]);
  return answer;
}
