import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice, Tag } from '@/components/ui/notice';
import type { FormAction } from '@/components/ui/outcome';
import { Details } from '@/components/ui/page';
import type { Thread } from '@/lib/collection/review/questions';
import { Notes } from './notes';

const TONES = { asked: 'warn', answered: 'info', excluded: 'plain' } as const;

function kindOf({ stage }: Thread): keyof typeof TONES {
  if (stage === 'settled') return 'excluded';
  return stage === 'asked' ? 'asked' : 'answered';
}

export function ThreadTag({ thread }: { thread: Thread }): ReactNode {
  const t = useTranslations('review.owner.tag');
  return <Tag tone={TONES[kindOf(thread)]}>{t(kindOf(thread))}</Tag>;
}

/** A question or an exclusion, as the owner sees it beside the year. */
export function YearThread({ thread, reply }: { thread: Thread; reply: FormAction }): ReactNode {
  const t = useTranslations('review.owner');
  const kind = kindOf(thread);
  const year = String(thread.year);
  return (
    <Notice tone={TONES[kind]} title={t(`title.${kind}`, { year })}>
      <Notes notes={thread.notes} />
      {thread.excluded && kind !== 'excluded' && <p className="text-muted">{t('meanwhile')}</p>}
      {kind !== 'answered' && <p className="text-muted">{t('how')}</p>}
      <Details title={t('write')}>
        <Form action={reply} values={{ gsrn: thread.gsrn, year }} resets className="max-w-2xl space-y-3">
          <TextArea name="text" label={t('answer', { year })} />
          <Submit look="secondary">{t('send')}</Submit>
        </Form>
      </Details>
    </Notice>
  );
}
