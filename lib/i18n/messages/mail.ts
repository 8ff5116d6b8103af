export const mail = {
  greeting: ['Hej {name}', 'Hello {name}'],
  signature: ['Venlig hilsen\nVindtal', 'Kind regards\nVindtal'],
  invitation: {
    subject: ['Din adgang til Vindtal', 'Your access to Vindtal'],
    body: [
      'Du er inviteret til Vindtal, hvor mølleejere indberetter deres driftsomkostninger og ser, hvordan de ligger i forhold til andre. Vælg en adgangskode her:\n\n{link}\n\nLinket kan bruges én gang og gælder i {days, number} dage.',
      'You are invited to Vindtal, where turbine owners report their running costs and see how they compare. Choose a password here:\n\n{link}\n\nThe link works once and lasts {days, number} days.',
    ],
  },
  access: {
    subject: ['Du kan nu indberette for {owner}', 'You can now report for {owner}'],
    body: [
      'Du har fået adgang til at se og indberette omkostninger for {owner}. Log ind som du plejer:\n\n{link}',
      'You have been given access to see and report the costs of {owner}. Log in as usual:\n\n{link}',
    ],
  },
  reset: {
    subject: ['Ny adgangskode til Vindtal', 'A new password for Vindtal'],
    body: [
      'Vælg en ny adgangskode her:\n\n{link}\n\nLinket kan bruges én gang og gælder i {hours, number} timer. Har du ikke selv bedt om det, kan du se bort fra denne mail.',
      'Choose a new password here:\n\n{link}\n\nThe link works once and lasts {hours, number} hours. If you did not ask for it, you can ignore this mail.',
    ],
  },
  outbox: {
    title: ['Udbakke', 'Outbox'],
    lead: ['Mails, der endnu ikke er sendt.', 'Mail that has not gone yet.'],
    noSmtp: [
      'Vindtal sender ikke selv mail her, så du skal give beskederne videre. Med indstillingen SMTP_URL sker det automatisk.',
      'Vindtal does not send mail itself here, so pass these on. With the setting SMTP_URL it happens automatically.',
    ],
    empty: ['Udbakken er tom', 'The outbox is empty'],
    read: ['Læs mailen', 'Read the mail'],
    open: ['Åbn i mit mailprogram', 'Open in my mail program'],
    passedOn: ['Markér som givet videre', 'Mark as passed on'],
    retry: ['Prøv igen', 'Try again'],
    waiting: ['Venter', 'Waiting'],
    failed: ['Opgivet', 'Given up'],
    interrupted: [
      'Serveren stoppede under afsendelsen, så mailen er måske nået frem.',
      'The server stopped while sending, so the mail may have arrived.',
    ],
  },
} as const;
