export const access = {
  notLoggedIn: [
    'Du er blevet logget ud. Log ind i en ny fane, og prøv så igen her.',
    'You have been logged out. Log in on a new tab, then try again here.',
  ],
  forbidden: ['Det har du ikke adgang til.', 'You do not have access to that.'],
  notFound: [
    'Det findes ikke, eller du har ikke adgang til det.',
    'That does not exist, or you have no access to it.',
  ],
  fieldRequired: ['Udfyld feltet.', 'Fill in this field.'],
  fieldInvalid: ['Værdien kan ikke bruges her.', 'That value cannot be used here.'],
  fieldTooLong: ['Skriv højst {most, number} tegn.', 'Use at most {most, number} characters.'],
  fieldTooSmall: ['Værdien skal være mindst {least, number}.', 'The value must be at least {least, number}.'],
  fieldTooBig: ['Værdien må højst være {most, number}.', 'The value must be at most {most, number}.'],
  numberInvalid: ['Skriv et tal, fx 43,5.', 'Enter a number, such as 43.5.'],
  positionIncomplete: ['Ret begge koordinater eller ingen af dem.', 'Correct both coordinates or neither.'],
  consentMissing: ['Sæt kryds for at bekræfte.', 'Tick the box to confirm.'],
  yearInvalid: [
    'Skriv et årstal mellem 1970 og 2100, fx 2015.',
    'Enter a year between 1970 and 2100, such as 2015.',
  ],
  emailInvalid: [
    'Skriv en e-mailadresse som navn@eksempel.dk.',
    'Enter an e-mail address such as name@example.com.',
  ],
  emailTaken: [
    'Der findes allerede en bruger med adressen {email}.',
    'There is already a user with the address {email}.',
  ],
  passwordTooShort: [
    'Adgangskoden skal være på mindst 10 tegn.',
    'The password must have at least 10 characters.',
  ],
  loginFailed: [
    'E-mailadressen eller adgangskoden er forkert.',
    'The e-mail address or the password is wrong.',
  ],
  linkDead: ['Linket er brugt eller udløbet.', 'The link has been used or has expired.'],
  lastAdmin: [
    'Der skal altid være en aktiv administrator. Udpeg en anden først.',
    'There must always be an active admin. Appoint another one first.',
  ],
  ownerHasUsers: [
    'Ejeren har brugere. Slet dem, eller fjern deres adgang først.',
    'The owner has users. Erase them, or take away their access, first.',
  ],
  ownerNameTaken: [
    'Der findes allerede en ejer, som hedder {name}.',
    'There is already an owner called {name}.',
  ],
  ownerNotFound: ['Ingen ejer hedder {name}.', 'No owner is called {name}.'],
  gsrnListInvalid: [
    'Et møllenummer har 18 cifre. Skriv ét nummer på hver linje.',
    'A turbine number has 18 digits. Enter one number on each line.',
  ],
  unknownDimension: [
    'Der kan ikke grupperes efter “{name}”. Vælg blandt {known}.',
    'Cannot group by “{name}”. Choose from {known}.',
  ],
  codeWrong: [
    'Koden er forkert eller allerede brugt. Vent på den næste.',
    'The code is wrong or already used. Wait for the next one.',
  ],
  tokenInvalid: [
    'Send en gyldig API-nøgle som Authorization: Bearer. En nøgle virker ikke, når den er udløbet eller tilbagekaldt.',
    'Send a valid API token as Authorization: Bearer. A token stops working when it expires or is revoked.',
  ],
  bodyNotJson: ['Indholdet skal være JSON på højst 64 kB.', 'The body must be JSON of at most 64 kB.'],
  fieldUnknown: ['Ukendt navn: {names}.', 'Unknown name: {names}.'],
  amountTooPrecise: ['Et beløb har højst to decimaler.', 'An amount has at most two decimals.'],
  versionConflict: [
    'Året har en anden version. Hent den, og send dens nummer som baseVersion.',
    'The year has another version. Read it, and send its number as baseVersion.',
  ],
  userNotFound: ['Ingen bruger har adressen {email}.', 'No user has the address {email}.'],
  passwordWrong: ['Adgangskoden er forkert.', 'The password is wrong.'],
  tooManyAttempts: [
    'For mange forsøg. Prøv igen om {minutes, plural, one {et minut} other {# minutter}}.',
    'Too many attempts. Try again in {minutes, plural, one {a minute} other {# minutes}}.',
  ],
  turbineNotInRegister: [
    'Mølle {gsrn} findes ikke i registret. Kontrollér nummeret, eller få registret importeret først.',
    'Turbine {gsrn} is not in the register. Check the number, or have the register imported first.',
  ],
  yearsReversed: ['Sidste år ligger før første år.', 'The last year is before the first.'],
  ownershipOverlap: [
    'Mølle {gsrn} tilhører {owner} i nogle af årene. Sæt kryds ved ejerskifte, hvis årene skal overtages.',
    'Turbine {gsrn} belongs to {owner} in some of those years. Tick change of owner to take them over.',
  ],
  ownershipHasReport: [
    '{owner} har indberettet {year} for mølle {gsrn}. Året kan ikke skifte ejer, før indberetningen er slettet.',
    '{owner} has reported {year} for turbine {gsrn}. That year cannot change hands until the report is deleted.',
  ],
} as const;
