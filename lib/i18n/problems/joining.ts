export const joining = {
  choiceMissing: ['Vælg en af mulighederne.', 'Choose one of the options.'],
  phoneInvalid: [
    'Skriv et telefonnummer med mindst 8 cifre.',
    'Enter a phone number with at least 8 digits.',
  ],
  emailNeeded: [
    'Skriv din e-mailadresse, så du kan få et login.',
    'Enter your e-mail address, so that you can get a login.',
  ],
  phoneOrEmailNeeded: [
    'Skriv et telefonnummer eller en e-mailadresse, så vi kan få fat i dig.',
    'Enter a phone number or an e-mail address, so that we can reach you.',
  ],
  ownerNameNeeded: ['Skriv laugets eller selskabets navn.', 'Enter the name of the cooperative or company.'],
  yearInFuture: ['Året ligger ude i fremtiden.', 'That year is in the future.'],
  turbinesNeeded: [
    'Sæt kryds ved mindst én mølle, eller skriv alle 18 cifre. Kan du ikke finde den, så vælg “Kontakt mig”.',
    'Tick at least one turbine, or enter all 18 digits. If you cannot find it, choose “Contact me”.',
  ],
  tooManyTurbines: [
    'Én tilmelding kan rumme 1.000 møller. Send resten i en ny.',
    'One request can hold 1,000 turbines. Send the rest in another.',
  ],
  turbineUnknown: [
    'Mølle {gsrn} findes ikke i registret. Kontrollér nummeret, eller søg på kommune og fabrikat.',
    'Turbine {gsrn} is not in the register. Check the number, or search by municipality and make.',
  ],
  turbineListUnread: [
    'Noget i listen er ikke et møllenummer på 18 cifre. Ret det, eller vælg de møller, der blev fundet.',
    'Something in the list is not an 18-digit turbine number. Correct it, or choose the turbines that were found.',
  ],
  claimNotWaiting: [
    'Tilmeldingen venter ikke længere. Er den godkendt, så log ind, og indberet året under Mine møller.',
    'This request is no longer waiting. If it was approved, log in and report the year under My turbines.',
  ],
  claimWithoutCosts: ['Skriv mindst én omkostning.', 'Enter at least one cost.'],
  claimSettled: ['Tilmeldingen er allerede behandlet.', 'This request has already been settled.'],
  saleYearNeeded: ['Skriv køberens første år.', 'Enter the buyer’s first year.'],
  claimOverlap: [
    '{owner} ejer møllen i nogle af årene. Genindlæs siden, og vælg salg eller et senere år.',
    '{owner} holds the turbine in some of those years. Reload the page, and choose a sale or a later year.',
  ],
  holderChanged: [
    'Møllen har skiftet ejer i mellemtiden. Genindlæs siden.',
    'The turbine has changed hands meanwhile. Reload the page.',
  ],
  membersNeedAdmin: [
    'Kun en administrator kan indlæse en medlemsliste.',
    'Only an admin can load a member list.',
  ],
  memberGsrnColumnMissing: [
    'Det ligner en medlemsliste, men kolonnen “Møllenummer” mangler.',
    'This looks like a member list, but it has no column “Turbine number”.',
  ],
  memberListEmpty: [
    'Medlemslisten har ingen rækker med et møllenummer.',
    'The member list has no row with a turbine number.',
  ],
  memberColumnSkipped: [
    'Kolonnen bruges ikke i en medlemsliste.',
    'This column is not used in a member list.',
  ],
  memberRowTooLong: [
    'Rækken har flere felter end overskriften. Står der et komma eller semikolon i en adresse?',
    'The row has more fields than the header. Is there a comma or a semicolon in an address?',
  ],
  memberValueSkipped: [
    '“{value}” kan ikke bruges i denne kolonne og er udeladt.',
    '“{value}” cannot be used in this column, and is left out.',
  ],
  memberWithoutTurbine: [
    'Rækken har intet møllenummer og er sprunget over.',
    'The row has no turbine number, and is skipped.',
  ],
  memberTurbineUnknown: [
    'Mølle {gsrn} findes ikke i registret og er sprunget over.',
    'Turbine {gsrn} is not in the register, and is skipped.',
  ],
  memberWithoutName: [
    'Mølle {gsrn} har ingen ejer, og rækken har intet navn at oprette en med.',
    'Turbine {gsrn} has no owner, and the row has no name to create one with.',
  ],
  memberNotHolder: [
    'Mølle {gsrn} tilhører {owner}, men rækken gælder et andet medlem og er sprunget over. Et salg registreres under Ejere.',
    'Turbine {gsrn} belongs to {owner}, but the row is about another member, and is skipped. Record a sale under Owners.',
  ],
  memberNamedOtherwise: [
    'Mølle {gsrn} bliver hos {owner}, som får {name} som kontakt. Er møllen solgt, så registrér salget først.',
    'Turbine {gsrn} stays with {owner}, who gets {name} as its contact. If it was sold, record the sale first.',
  ],
  memberErased: [
    'Ejeren af mølle {gsrn} har fået slettet sine personoplysninger, så rækken er sprunget over.',
    'The owner of turbine {gsrn} has had their personal details erased, so the row is skipped.',
  ],
  memberRowsDiffer: [
    'Række {row} har andre kontaktoplysninger for {owner}, og det er dem, der bruges.',
    'Row {row} has other contact details for {owner}, and those are the ones used.',
  ],
  memberAmbiguous: [
    'Flere ejere hedder {name}, og rækken viser ikke, hvem af dem der ejer mølle {gsrn}. Den er sprunget over. Tilføj medlemsnummer eller adresse, eller tildel møllen under Ejere.',
    'Several owners are called {name}, and the row does not show which of them owns turbine {gsrn}. It is skipped. Add a member number or an address, or assign the turbine under Owners.',
  ],
  memberNamesake: [
    'En anden ejer hedder også {name}, så denne oprettes som {owner}.',
    'Another owner is also called {name}, so this one is created as {owner}.',
  ],
} as const;
