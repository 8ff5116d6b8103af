import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Details } from '@/components/ui/page';
import type { Case } from '@/lib/collection/review/queue';
import type { List } from '@/lib/collection/review/stage';
import { takeStep } from './actions';

/** Where in the queue to return to. */
export interface Place {
  list: List;
  page: number;
}

const FORM = 'max-w-2xl space-y-3';

export function Decisions({ review, place }: { review: Case; place?: Place }): ReactNode {
  const t = useTranslations('review.act');
  const { gsrn, year, ownerId, version, notes, excluded, deleted, stage } = review;
  const seen = { gsrn, year, ownerId, version, noteCount: notes.length, ...place };
  const waits = stage !== 'settled';
  const reason = excluded ? notes.findLast(({ step }) => step === 'excluded')?.text : null;

  return (
    <div className="flex flex-wrap items-center gap-x-8 gap-y-3 *:open:w-full">
      {(excluded || waits) && (
        <Form
          action={takeStep}
          values={{ ...seen, step: excluded ? 'reinstated' : 'accepted' }}
          className={FORM}
        >
          <Submit look={waits ? 'primary' : 'secondary'}>
            {t(excluded ? 'reinstate' : deleted ? 'close' : 'accept')}
          </Submit>
        </Form>
      )}
      {!deleted && (
        <Details title={t('ask')}>
          <Form action={takeStep} values={{ ...seen, step: 'asked' }} className={FORM}>
            <TextArea name="text" label={t('question')} hint={t(review.ownerHasUser ? 'hint' : 'noUser')} />
            <Submit look="secondary">{t('send')}</Submit>
          </Form>
        </Details>
      )}
      {(excluded ? waits : !deleted) && (
        <Details title={t(excluded ? 'keepExcluded' : 'exclude')}>
          <Form action={takeStep} values={{ ...seen, step: 'excluded' }} className={FORM}>
            <TextArea name="text" label={t('reason')} hint={t('hint')} defaultValue={reason ?? ''} />
            <Submit look="danger">{t('confirmExclusion')}</Submit>
          </Form>
        </Details>
      )}
    </div>
  );
}
