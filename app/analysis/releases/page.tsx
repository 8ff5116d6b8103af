import Link from 'next/link';
import { sum } from 'd3-array';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { CellTable } from '@/app/benchmarks/cell-table';
import { KeyFigures } from '@/components/ui/facts';
import { Choice } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Details, Empty, Page, Section } from '@/components/ui/page';
import { formatFor } from '@/lib/i18n/format';
import { cellKey } from '@/lib/releases/grid';
import { previewRelease, publishingPausedSince } from '@/lib/releases/publish';
import { listReleases } from '@/lib/releases/published';
import { publish } from './actions';
import { Decisions } from './decisions';
import { Paused } from './paused';

export const generateMetadata = titled((t) => t('benchmarks.publish.title'));

export default async function ReleasesPage(): Promise<ReactNode> {
  const actor = await requireActor('publish');
  const preview = await previewRelease(actor);
  const pausedSince = await publishingPausedSince(actor);
  const releases = await listReleases();
  const t = await getTranslations('benchmarks.publish');
  const format = formatFor(await getLocale());
  const { publication, cells, digest } = preview;
  const whole = publication.totals[cellKey({})];
  const withStatus = (...wanted: string[]): number =>
    cells.filter(({ status }) => wanted.includes(status)).length;
  const reported = sum(cells, ({ turbineYears }) => turbineYears);

  return (
    <Page title={t('title')} lead={t('lead')}>
      {pausedSince && <Paused actor={actor} since={pausedSince} releases={releases.length} />}
      {whole ? (
        <>
          <KeyFigures
            figures={[
              { label: t('shown'), value: publication.cells.length },
              { label: t('moving'), value: withStatus('new', 'moved') },
              { label: t('withheldCount'), value: withStatus('withheld') },
              {
                label: t('covered'),
                value: format.number(whole.turbineYears),
                note: t('ofAll', { count: reported }),
              },
            ]}
          />
          <Details title={t('figures')}>
            <CellTable cells={publication.cells} />
          </Details>
          {!pausedSince && (
            <Form action={publish} values={{ digest }} className="max-w-2xl space-y-4">
              <Choice name="consent" label={t('consent')} />
              <Submit>{t('action')}</Submit>
            </Form>
          )}
        </>
      ) : (
        <Empty title={t('nothing')} lead={t('nothingLead', { owners: publication.minOwners })} />
      )}
      {cells.length > 0 && (
        <Section title={t('decisions')} lead={t('today')}>
          <Decisions preview={preview} />
        </Section>
      )}
      {releases.length > 0 && (
        <Section title={t('earlier')}>
          <ul className="space-y-1">
            {releases.map(({ id, publishedAt }) => (
              <li key={id}>
                <Link href={`/benchmarks?release=${id}`}>{`${id} · ${format.dateTime(publishedAt)}`}</Link>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </Page>
  );
}
