import { formatFor } from '@/lib/i18n/format';
import { isLocale } from '@/lib/i18n/locale';
import type { Translator } from '@/lib/i18n/translator';
import { publicUrl } from '@/lib/mail/public-url';
import type { Letter, Recipient } from '@/lib/mail/queue';
import { plainTurbineName } from '@/lib/register/turbine-name';
import type { Standing } from './standing';

interface MissingTurbine extends Pick<Standing, 'gsrn' | 'make' | 'capacityKw' | 'municipality'> {
  /** The recipient can log in and report it. */
  online: boolean;
}

export interface Addressee extends Recipient {
  turbines: MissingTurbine[];
}

export interface Reminder {
  year: number;
  /** The admin's own line, or empty. */
  note: string;
}

export function reminderLetter(to: Addressee, reminder: Reminder, token: string): (t: Translator) => Letter {
  const year = String(reminder.year);
  const format = formatFor(isLocale(to.locale) ? to.locale : 'da');
  const turbines = to.turbines.map(({ gsrn, online, ...turbine }) => {
    const link = publicUrl(
      online ? `/my/report?year=${year}&turbine=${gsrn}` : `/turbines/${gsrn}/form?year=${year}`,
    );
    return `${[plainTurbineName(turbine, format), gsrn].filter(Boolean).join(' · ')}\n${link}`;
  });
  return (t) => ({
    subject: t('campaign.mail.subject', { year }),
    body: [
      t('campaign.mail.missing', { year, count: turbines.length }),
      reminder.note,
      ...turbines,
      to.turbines.some(({ online }) => online) && t('campaign.mail.online', { link: publicUrl('/forgot') }),
      to.turbines.some(({ online }) => !online) && t('campaign.mail.onPaper', { link: publicUrl('/join') }),
      t('campaign.mail.optOut', { link: publicUrl(`/reminders/${token}`) }),
    ]
      .filter(Boolean)
      .join('\n\n'),
    unsubscribeUrl: publicUrl(`/reminders/${token}/one-click`),
  });
}
