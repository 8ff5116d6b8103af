import { can } from '@/lib/access/permissions';
import type { FileKind } from '@/lib/file-kind/file-kind';
import { error, Refusal } from '@/lib/i18n/problem';
import { readMemberList, type MemberList } from './read';
import { storeMemberLists, type MemberChanges } from './store';

export const memberListKind: FileKind<'members', { turbines: number }, MemberList, MemberChanges> = {
  name: 'members',
  read(workbook, _answers, actor) {
    const content = readMemberList(workbook);
    if (!content) return null;
    if (!can(actor, 'administer')) throw new Refusal(error('membersNeedAdmin'));
    const turbines = new Set(content.rows.map(({ gsrn }) => gsrn)).size;
    return { summary: { turbines }, problems: content.problems, content };
  },
  describe: ({ turbines }, t) => t('imports.files.members', { turbines }),
  store: storeMemberLists,
  counts: ({ counts }, t) => [{ label: t('imports.changes.members'), ...counts }],
};
