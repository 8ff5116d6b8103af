import { titled } from '@/app/_server/metadata';
import { Plan } from '@/components/results/plan/plan';
import { parkTab } from '../park-frame';

export const generateMetadata = titled((t) => t('results.tabs.plan'));

export default parkTab(Plan);
