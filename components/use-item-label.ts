import { useTranslations } from 'next-intl';
import type { BillItem } from '@/lib/costs/booking';

/** Names what a fee or a bill is for, in the page's language. */
export function useItemLabel(): (item: BillItem) => string {
  const t = useTranslations();
  return (item) => {
    if (item === 'total') return t('tools.split.total');
    return item === 'fullService' ? t('common.fullService') : t(`common.category.${item}`);
  };
}
