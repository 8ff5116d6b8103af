import { can } from '@/lib/access/permissions';
import type { FileKind } from '@/lib/file-kind/file-kind';
import { error, Refusal } from '@/lib/i18n/problem';
import type { ChangeCounts } from '@/lib/register/store/changes';
import { yearRanges } from '@/lib/units/years';
import { readOfficialIndex, type IndexFile } from './read';
import { storeOfficialIndex } from './store';

export const windIndexKind: FileKind<'windIndex', { years: string; count: number }, IndexFile, ChangeCounts> =
  {
    name: 'windIndex',
    read(workbook, _answers, actor) {
      const content = readOfficialIndex(workbook);
      if (!content) return null;
      if (!can(actor, 'administer')) throw new Refusal(error('indexNeedsAdmin'));
      const { readings, problems } = content;
      const years = yearRanges(readings.map(({ year }) => year));
      return { summary: { years, count: readings.length }, problems, content };
    },
    describe: ({ years, count }, t) => t('wind.official.file', { years, count }),
    store: (tx, _actor, files) => storeOfficialIndex(tx, files),
    counts: (counts, t) => [{ label: t('imports.changes.windIndex'), ...counts }],
  };
