import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { CostYear } from '@/lib/costs/turbine-costs';

/** What the server has to say about one version of a year's report. */
export interface YearRemark extends Pick<CostYear, 'year' | 'version'> {
  isPart: boolean;
  content: ReactNode;
}

interface AfterSavingProps {
  remarks: YearRemark[];
  /** The years just saved, newest first. */
  saved: CostYear[];
  onClose: () => void;
}

/** Shows the remark on the latest full year saved. One on an earlier version, from before the page's refresh, is passed over. */
export function AfterSaving({ remarks, saved, onClose }: AfterSavingProps): ReactNode {
  const t = useTranslations('grid');
  const current = saved.flatMap(({ year, version }) =>
    remarks.filter((remark) => remark.year === year && remark.version === version),
  );
  const remark = current.find(({ isPart }) => !isPart) ?? current[0];
  return (
    <div aria-live="polite" className={remark ? undefined : 'm-0'}>
      {remark && (
        <section
          aria-label={t('comparison')}
          className="relative max-h-[65dvh] overflow-y-auto rounded bg-brand-wash p-3 text-[0.9375rem] leading-snug sm:p-4 sm:text-base"
        >
          {remark.content}
          <Button look="link" className="absolute right-4 bottom-3 sm:bottom-4" onClick={onClose}>
            {t('closeComparison')}
          </Button>
        </section>
      )}
    </div>
  );
}
