'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { History } from '@/components/cost-grid/history';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { readHistory } from './actions';
import { useParkRead, type ParkVersion } from './use-park-read';

export function ParkHistory(park: ParkVersion): ReactNode {
  const t = useTranslations();
  const [isAsked, setIsAsked] = useState(false);
  const { data: revisions, failure } = useParkRead(readHistory, park, isAsked);
  if (revisions) return <History revisions={revisions} />;
  return (
    <Section id="history" title={t('grid.history.title')}>
      {failure ? (
        <Notice tone="bad" role="alert">
          {failure}
        </Notice>
      ) : (
        <Button look="secondary" aria-busy={isAsked} onClick={() => setIsAsked(true)}>
          {t('yearForm.park.showHistory')}
        </Button>
      )}
    </Section>
  );
}
