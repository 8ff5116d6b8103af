export const costSheets = {
  costGsrnColumnMissing: [
    'Arket siger ikke, hvilken mølle det gælder. Tilføj kolonnen “Møllenummer” (gsrn), eller skriv nummeret over tabellen.',
    'The sheet does not say which turbine it is about. Add the column “gsrn” (Møllenummer), or write the number above the table.',
  ],
  costYearColumnMissing: ['Kolonnen “År” (year) mangler.', 'The column “year” (År) is missing.'],
  costAmountColumnMissing: [
    'Der er ingen kolonne med beløb. Brug mindst én af Reparation, Service, Forsikring, Administration, Jordleje, Andet og I alt.',
    'There is no column with amounts. Use at least one of repair, service, insurance, administration, land_rent, other and total.',
  ],
  costColumnRepeated: [
    'Kolonnen betyder det samme som kolonne {other}. Slet eller omdøb den ene.',
    'The column means the same as column {other}. Delete or rename one of them.',
  ],
  costColumnUnknown: [
    'Overskriften “{header}” er ukendt, så tallene er ikke regnet med.',
    'The heading “{header}” is not recognised, so its figures are not counted.',
  ],
  costColumnSkipped: [
    'Kolonnen har tal, men overskriften er ikke et kalenderår, så den er sprunget over. Skal et år med, så skriv kun årstallet, fx 2024.',
    'The column has figures, but its header is not a calendar year, so it is skipped. To include a year, write only its number, such as 2024.',
  ],
  costIncomeLeftOut: [
    'Tallene står under indtægter og er ikke regnet med. Skriv indtægt i en kolonne for sig, “Indtægt”. Er de udgifter, så sæt overskriften “Udgifter” over dem.',
    'The figures stand under income and are not counted. Give income a column of its own, “Income”. If they are costs, put the heading “Costs” above them.',
  ],
  costCountedAsIncome: [
    'Tallene står under indtægter og er regnet som indtægt. Er de udgifter, så sæt overskriften “Udgifter” over dem.',
    'The figures stand under income and are counted as income. If they are costs, put the heading “Costs” above them.',
  ],
  costInterestLeftOut: ['Renter er ikke regnet med i indtægten.', 'Interest is not counted as income.'],
  costIncomeNegative: [
    'Indtægten er negativ og er læst sådan. Skriv den uden minus, hvis det er penge, du har fået.',
    'The income is negative, and is read as such. Write it without a minus if it is money that you received.',
  ],
  costParkUnknown: [
    'Der er ingen park, som hedder “{name}”. {count, plural, =0 {Saml møllerne i parker under Mine møller, eller skriv hver mølles nummer ud for parkens navn.} other {Vælg mellem: {list}.}}',
    'There is no park called “{name}”. {count, plural, =0 {Group the turbines in parks under My turbines, or write each turbine’s number beside the park’s name.} other {Choose among: {list}.}}',
  ],
  parkNeedsOwner: ['--park kræver --owner.', '--park needs --owner.'],
  costParkAmbiguous: [
    'Flere ejere har en park, som hedder “{name}”. Tilføj kolonnen “Ejer” (owner).',
    'Several owners have a park called “{name}”. Add the column “owner” (Ejer).',
  ],
  costParkYearRepeated: [
    'Parken har også {year} i række {otherRow}, men med andet indhold. Behold kun den ene.',
    'The park also has {year} in row {otherRow}, with different content. Keep only one of them.',
  ],
  costOwnNeedsCategory: [
    'Parkens år er fordelt på poster, men møllens række har kun en sum. Skriv møllens beløb under en post.',
    'The park’s year has categories, but the turbine’s row has only a total. Put the turbine’s amount in a category.',
  ],
  costNameUnfit: [
    'Et navn på en park eller mølle må højst have 100 tegn, og kun almindelige.',
    'The name of a park or turbine may have at most 100 characters, and only ordinary ones.',
  ],
  costBudgetLeftOut: [
    'Tallene står som budget eller prognose og er ikke regnet med. Kun afholdte udgifter indberettes.',
    'The figures are marked as a budget or forecast and are not counted. Only actual costs are reported.',
  ],
  costTableSkipped: [
    'Arket har tal, der ikke ligner en mølles omkostninger. De er sprunget over.',
    'The sheet has figures that do not look like a turbine’s costs. They are skipped.',
  ],
  costSheetEmpty: ['Der står ingen beløb under overskrifterne.', 'There are no amounts under the headers.'],
  costGsrnMissing: ['Møllenummeret mangler.', 'The turbine number is missing.'],
  costGsrnCarriedDown: [
    'Rækker uden møllenummer er regnet til møllen ovenover.',
    'Rows without a turbine number are taken to belong to the turbine above.',
  ],
  costYearMissing: [
    'Årstallet mangler. Hvis rækken er en sammentælling, så skriv “I alt” i stedet.',
    'The year is missing. If the row is a sum, write “Total” instead.',
  ],
  costYearUnreadable: [
    '“{value}” er ikke et kalenderår. Skriv det med fire cifre, fx 2024.',
    '“{value}” is not a calendar year. Write it with four digits, such as 2024.',
  ],
  costYearFromTitle: [
    'Der er ingen kolonne med årstal, så tallene er regnet til {year}, som står i titlen.',
    'There is no year column, so the figures are taken to be for {year}, as the title says.',
  ],
  costYearRepeated: [
    'Mølle {gsrn} har også {year} i række {otherRow}, men med andet indhold. Behold kun den ene.',
    'Turbine {gsrn} also has {year} in row {otherRow}, with different content. Keep only one of them.',
  ],
  costYearCountedOnce: [
    '{year} står også i række {otherRow} med de samme tal og er kun talt med én gang. Er det to møller, så skriv hver mølles nummer ved dens tal.',
    '{year} is also in row {otherRow} with the same figures, and is counted once. If these are two turbines, write each one’s number by its figures.',
  ],
  costLineRepeated: [
    '“{label}” står også i række {otherRow} for samme mølle og år. Læg beløbene sammen, eller slet det ene. Er det to møller, så skriv hver mølles nummer over dens tal.',
    '“{label}” is also in row {otherRow} for the same turbine and year. Add the amounts up or delete one. If these are two turbines, write each one’s number above its figures.',
  ],
  costSubtotalDiffers: [
    'Delsummen på {stated, number} kr. er brugt i stedet for kategoriens andre poster, som giver {sum, number} kr.',
    'The subtotal of {stated, number} kr is used instead of the category’s other lines, which add up to {sum, number} kr.',
  ],
  costOwnerTypeUnknown: [
    '“{value}” er ikke en ejertype. Skriv enkeltmand, laug, selskab eller energiselskab.',
    '“{value}” is not an owner type. Write individual, cooperative, company or utility.',
  ],
  costComponentUnknown: [
    '“{value}” er ikke en kendt komponent. Skriv gearkasse, generator, vinger, hovedleje, transformer eller andet.',
    '“{value}” is not a known component. Write gearbox, generator, blades, main bearing, transformer or other.',
  ],
  costTotalDisagrees: [
    'Summen står som {stated, number} kr., men posterne giver {sum, number} kr.',
    'The total says {stated, number} kr, but the categories add up to {sum, number} kr.',
  ],
  costTotalIsZero: [
    'Summen er 0, og ingen poster er udfyldt. Året tæller som et år uden omkostninger. Slet summen, hvis de er ukendte.',
    'The total is 0 and no category is filled in. The year counts as one without costs. Delete the total if they are unknown.',
  ],
  costRowWithoutAmount: [
    'Året har ingen beløb og er sprunget over.',
    'The year has no amount and is skipped.',
  ],
  costRowTooLong: [
    'Rækken har flere felter end overskriften. I en kommasepareret fil skal tal og tekst med komma stå i anførselstegn.',
    'The row has more fields than the header. In a comma-separated file, numbers and text with commas need quotes around them.',
  ],
  costReadAsThousands: [
    '“{value}” er læst som {amount, number} kr., fordi beløb ikke har tre decimaler.',
    '“{value}” is read as {amount, number} kr, because amounts have no third decimal.',
  ],
  costsIncludeVat: [
    'Titlen siger, at beløbene er med moms. De er læst, som de står, men skal indberettes uden moms.',
    'The title says that the amounts include VAT. They are read as they stand, but should be reported without VAT.',
  ],
  costProblemsLeftOut: [
    '{count, plural, one {# fejl eller advarsel} other {# fejl og advarsler}} mere er ikke vist.',
    '{count, plural, one {# more error or warning is} other {# more errors and warnings are}} not shown.',
  ],
} as const;
