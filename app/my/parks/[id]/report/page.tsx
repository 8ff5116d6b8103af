import { titled } from '@/app/_server/metadata';
import { Report } from '@/components/results/report/report';
import { parkTab } from '../park-frame';

export const generateMetadata = titled((t) => t('results.tabs.report'));

export default parkTab(Report);
