export const bills = {
  prepaymentExists: ['Den forudbetaling står allerede på listen.', 'That prepayment is already on the list.'],
  billWithoutTurbines: ['Vælg mindst én mølle.', 'Choose at least one turbine.'],
  billMeetsTotal: [
    '{count, plural, one {Én mølle} other {# møller}} har kun et samlet beløb for {year}, så der er ingen post at erstatte: {list}. Læg regningen til i stedet, eller fravælg {count, plural, one {møllen} other {møllerne}}.',
    '{count, plural, one {One turbine has} other {# turbines have}} only a total for {year}, so there is no category to replace: {list}. Add the bill instead, or leave {count, plural, one {it} other {them}} out.',
  ],
  billMeetsCategories: [
    '{count, plural, one {Én mølle} other {# møller}} har {year} delt op i poster: {list}. Vælg den post, regningen hører til, eller fravælg {count, plural, one {møllen} other {møllerne}}.',
    '{count, plural, one {One turbine has} other {# turbines have}} {year} itemised: {list}. Choose the bill’s category, or leave {count, plural, one {it} other {them}} out.',
  ],
  looksLikeLoneBill: [
    'Det ligner en enkelt regning og ikke et helt års omkostninger.',
    'This looks like a single bill rather than a whole year’s costs.',
  ],
  billOutdated: [
    'Intet blev gemt, for tallene er ændret, siden du så fordelingen. Se efter, om regningen allerede er med, før du gemmer igen.',
    'Nothing was saved, as the figures have changed since you saw the split. Check that the bill is not already in before you save again.',
  ],
} as const;
