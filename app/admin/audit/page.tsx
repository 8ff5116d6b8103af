import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { SelectField, TextField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { choiceOf, pageNumberOf, textOf, type Query } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { AUDIT_ACTIONS, searchAudit } from '@/lib/access/audit';
import { formatFor, startOfDay } from '@/lib/i18n/format';

export const generateMetadata = titled((t) => t('audit.title'));

export default async function AuditPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('administer');
  const query = await searchParams;
  const [text, from, to] = [textOf(query, 'q').trim(), textOf(query, 'from'), textOf(query, 'to')];
  const action = choiceOf(query, 'action', AUDIT_ACTIONS);
  const page = pageNumberOf(query);
  const { entries, pages } = await searchAudit(
    actor,
    { text, action, from: startOfDay(from), before: startOfDay(to, 1) },
    page,
  );
  const t = await getTranslations();
  const format = formatFor(await getLocale());
  const actions = AUDIT_ACTIONS.map((value) => ({ value, label: t(`audit.action.${value}`) })).sort((a, b) =>
    a.label.localeCompare(b.label, 'da'),
  );

  return (
    <Page title={t('audit.title')} lead={t('audit.lead')}>
      <FilterForm label={t('audit.title')} className="grid items-end gap-4 sm:grid-cols-2 lg:grid-cols-4">
        <TextField name="q" type="search" label={t('audit.search')} defaultValue={text} />
        <SelectField
          name="action"
          label={t('audit.what')}
          blank={t('common.form.all')}
          options={actions}
          defaultValue={action}
        />
        <TextField name="from" type="date" label={t('audit.from')} defaultValue={from} />
        <TextField name="to" type="date" label={t('audit.to')} defaultValue={to} />
      </FilterForm>
      {entries.length === 0 ? (
        <Empty title={t('audit.none')} />
      ) : (
        <Table
          label={t('audit.title')}
          rows={entries}
          columns={[
            {
              header: t('audit.when'),
              cell: ({ at, user }) => (
                <>
                  <span className="font-normal whitespace-nowrap">{format.dateTime(at)}</span>{' '}
                  <span className="block text-sm font-normal wrap-anywhere text-muted">
                    {user?.name ?? t('common.commandLine')}
                  </span>
                </>
              ),
            },
            {
              header: t('audit.what'),
              cell: ({ action, subject }) => (
                <>
                  {t(`audit.action.${action}`)}{' '}
                  <span className="line-clamp-3 text-sm wrap-anywhere text-muted">{subject}</span>
                </>
              ),
            },
          ]}
        />
      )}
      <Pager page={page} pages={pages} query={query} />
    </Page>
  );
}
