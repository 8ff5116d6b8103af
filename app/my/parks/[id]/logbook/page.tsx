import { titled } from '@/app/_server/metadata';
import { Logbook } from '@/components/results/logbook';
import { parkTab } from '../park-frame';

export const generateMetadata = titled((t) => t('results.tabs.logbook'));

export default parkTab(Logbook);
