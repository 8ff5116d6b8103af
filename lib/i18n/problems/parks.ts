export const parks = {
  parkNameTaken: ['Der er allerede en park, som hedder {name}.', 'There is already a park called {name}.'],
  parkNeedsTurbines: ['Vælg mindst én mølle til parken.', 'Choose at least one turbine for the park.'],
  turbineNotYours: ['Mølle {gsrn} hører ikke til denne ejer.', 'Turbine {gsrn} is not this owner’s.'],
  parkIdleThatYear: [
    '{name} havde ingen møller i drift i {year}.',
    '{name} had no turbines in service in {year}.',
  ],
  yearOutdated: [
    'Intet blev gemt, for nogen har ændret året, siden du åbnede siden.',
    'Nothing was saved, as someone has changed the year since you opened the page.',
  ],
  entryGone: [
    'Intet blev gemt, for {year} kan ikke længere indberettes her. Åbn siden i en ny fane, og skriv tallene der.',
    'Nothing was saved, as {year} can no longer be reported here. Open the page in a new tab and enter the figures there.',
  ],
  closingWithoutCosts: [
    'Året kan ikke afsluttes, før der er skrevet omkostninger.',
    'The year cannot be closed until it has costs.',
  ],
  ownAmountTooLarge: [
    'Beløbene på de enkelte møller er tilsammen større end parkens beløb. Parkens beløb skal have dem med.',
    'The amounts on single turbines add up to more than the park’s. The park’s amount must include them.',
  ],
  ownAmountKept: [
    '{own, number} kr., som står på enkelte møller, er mere end parkens {whole, number} kr. og er lagt oven i.',
    '{own, number} kr on single turbines is more than the park’s {whole, number} kr, and is kept on top of it.',
  ],
} as const;
