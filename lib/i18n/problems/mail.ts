export const mail = {
  smtpUrlInvalid: [
    'SMTP_URL skal have formen smtps://bruger:adgangskode@vært:465 eller smtp://vært:587. Skriv tegnene / ? # % i adgangskoden som %2F %3F %23 %25.',
    'SMTP_URL must have the form smtps://user:password@host:465 or smtp://host:587. Write the characters / ? # % in the password as %2F %3F %23 %25.',
  ],
  mailFromInvalid: [
    'MAIL_FROM skal være én mailadresse, fx vindtal@example.dk. Står der et navn foran, skal adressen i vinkelparenteser.',
    'MAIL_FROM must be one mail address, such as vindtal@example.dk. After a name, put the address in angle brackets.',
  ],
} as const;
