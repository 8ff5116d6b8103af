export const investment = {
  investmentPriceMissing: [
    'Skriv en samlet pris eller mindst én af anlæggets poster.',
    'Enter a turnkey price or at least one of the building items.',
  ],
  turnkeyBesideItems: [
    'Skriv enten en samlet pris eller de enkelte poster. Ellers tæller de med to gange.',
    'Give either a turnkey price or the items. Otherwise they would count twice.',
  ],
  investmentBelowZero: ['Fradraget er større end prisen.', 'The deduction is larger than the price.'],
  prepaidYearsInvalid: [
    'Skriv, hvor mange hele år der er betalt for, fra 1 til {most}.',
    'Enter how many whole years were paid for, from 1 to {most}.',
  ],
  prepaidAmountMissing: [
    'Skriv det forudbetalte beløb, eller slet antallet af år.',
    'Enter the prepaid amount, or delete the number of years.',
  ],
  investmentNotYours: [
    'Du kan ikke indberette investeringen for mølle {gsrn}.',
    'You cannot report the investment for turbine {gsrn}.',
  ],
  investmentWithoutOwner: [
    'Mølle {gsrn} har ingen ejer. Skriv ejeren i kolonnen “Ejer” (owner).',
    'Turbine {gsrn} has no owner. Name one in the column “owner” (Ejer).',
  ],
  investorNotHolder: [
    '{owner} står ikke som ejer af mølle {gsrn}. Ret navnet, eller skriv ejerens første år i kolonnen “Ejer fra” (owned_from).',
    '{owner} is not an owner of turbine {gsrn}. Correct the name, or give the owner’s first year in the column “owned_from” (Ejer fra).',
  ],
  investorUnclear: [
    'Du indberetter for flere ejere af mølle {gsrn}, og ingen af dem hedder {owner}. Ret navnet.',
    'You report for several owners of turbine {gsrn}, and none of them is called {owner}. Correct the name.',
  ],
  investmentRepeated: [
    'Mølle {gsrn} står også i {file}, række {row}, men med en anden investering. Behold kun den ene.',
    'Turbine {gsrn} is also in {file}, row {row}, with another investment. Keep only one of them.',
  ],
  investmentGsrnColumnMissing: [
    'Arket ligner investeringer, men kolonnen “Møllenummer” (gsrn) mangler.',
    'The sheet looks like investments, but the column “gsrn” (Møllenummer) is missing.',
  ],
  investmentTableSkipped: [
    'Filen er læst som investeringer, så dette ark er sprunget over. Send omkostninger ind i en fil for sig.',
    'The file is read as investments, so this sheet is skipped. Upload costs in a file of their own.',
  ],
} as const;
