import { titled } from '@/app/_server/metadata';
import { Overview } from '@/components/results/overview/overview';
import { parkTab } from './park-frame';

export const generateMetadata = titled((t) => t('results.tabs.overview'));

export default parkTab(Overview);
