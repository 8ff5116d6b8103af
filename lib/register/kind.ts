import { can } from '@/lib/access/permissions';
import { lock } from '@/lib/db/locks';
import type { FileKind } from '@/lib/file-kind/file-kind';
import { error, Refusal } from '@/lib/i18n/problem';
import { readRegister } from './read/read';
import type { RegisterFile } from './read/register-file';
import type { RegisterChanges } from './store/changes';
import { storeRegister } from './store/store';

type Summary = Pick<RegisterFile, 'layout' | 'edition' | 'counts' | 'sumChecks'>;

export const registerKind: FileKind<'register', Summary, RegisterFile, RegisterChanges> = {
  name: 'register',
  read(workbook, answers, actor) {
    const content = readRegister(workbook, answers);
    if (!content) return null;
    if (!can(actor, 'administer')) throw new Refusal(error('registerNeedsAdmin'));
    const { layout, edition, counts, sumChecks, problems } = content;
    return { summary: { layout, edition, counts, sumChecks }, problems, content };
  },
  describe: ({ layout, edition, counts }, t, format) =>
    t('imports.files.register', {
      layout: t(`imports.files.layout.${layout}`),
      edition: format.month(edition),
      turbines: counts.turbines,
      parks: counts.parks,
      figures: counts.yearlyFigures + counts.monthlyFigures,
    }),
  async store(tx, _actor, files) {
    await lock(tx, 'import');
    return storeRegister(tx, files);
  },
  counts: ({ turbines, figures }, t) => [
    { label: t('imports.changes.turbines'), ...turbines },
    { label: t('imports.changes.figures'), ...figures },
  ],
};
