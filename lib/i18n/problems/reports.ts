export const reports = {
  figureTooLarge: ['Tallet er for stort.', 'The figure is too large.'],
  figureNegative: ['Tallet kan ikke være negativt.', 'The figure cannot be negative.'],
  totalIsNotSum: [
    'Beløbet i alt er ikke summen af de seks poster.',
    'The total is not the sum of the six categories.',
  ],
  totalReplaced: [
    'Beløbet {value} kr. er ikke summen af posterne. Det er summen, der bliver gemt.',
    'The total of {value} kr is not the sum of the categories. It is the sum that will be saved.',
  ],
  amountRequired: [
    'Skriv mindst ét beløb, gerne 0. Vil du slette året, så tøm alle dets felter.',
    'Enter at least one amount, if only 0. To delete the year, empty all its fields.',
  ],
  yearNotYours: [
    'Du kan ikke indberette {year} for mølle {gsrn}.',
    'You cannot report {year} for turbine {gsrn}.',
  ],
  yearOfOtherOwner: [
    '{owner} ejede ikke mølle {gsrn} i {year}. Ret ejeren eller året.',
    '{owner} did not own turbine {gsrn} in {year}. Correct the owner or the year.',
  ],
  yearNotBegun: [
    '{year} er ikke begyndt endnu. Indberet kun faktiske omkostninger, ikke et budget.',
    '{year} has not begun yet. Report actual costs only, not a budget.',
  ],
  totalReplacedByCategories: [
    'Året er indberettet med et samlet beløb på {before, number} kr. Det erstattes af rækkens poster, som kun giver {after, number} kr. Mangler der poster?',
    'The year is reported as a total of DKK {before, number}. The row’s categories replace it, and come to only DKK {after, number}. Are some missing?',
  ],
  prepaidPartReplaced: [
    '{before, number} kr. erstattes af {after, number} kr. Af det gamle beløb var {part, number} kr. forudbetalt. Læg dem til i skemaet, hvis de ikke er med i det nye.',
    'DKK {before, number} is replaced by DKK {after, number}. Of the old amount, DKK {part, number} was prepaid. Add that in the grid if the new one leaves it out.',
  ],
  yearGivenTwice: [
    '{year} står mere end én gang for mølle {gsrn}.',
    '{year} is given more than once for turbine {gsrn}.',
  ],
  splitWeightUnknown: [
    '{method, select, capacity {Effekten} other {Årets produktion}} kendes ikke for mølle {gsrn}. Vælg en anden fordeling.',
    '{method, select, capacity {The capacity} other {The year’s production}} of turbine {gsrn} is unknown. Choose another way to split.',
  ],
  splitWeightsZero: [
    'Ingen af møllerne har produceret noget det år. Vælg en anden fordeling.',
    'None of the turbines produced anything that year. Choose another way to split.',
  ],
  reviewOutdated: [
    'Indberetningen er ændret, besvaret eller behandlet, siden du åbnede siden, så intet er gemt. Genindlæs siden, og se på den igen.',
    'The report has been changed, answered or dealt with since you opened the page, so nothing was saved. Reload it and look again.',
  ],
  questionClosed: [
    'Der er ikke noget åbent spørgsmål til det år, så svaret er ikke sendt.',
    'There is no open question about that year, so the answer was not sent.',
  ],
  releaseOutdated: [
    'Tallene har ændret sig, siden du åbnede siden, så intet er udgivet. Genindlæs siden, og se dem igennem igen.',
    'The figures have changed since you opened the page, so nothing was published. Reload it and look through them again.',
  ],
  releaseAfterRestore: [
    'Databasen er gendannet fra en sikkerhedskopi. Intet kan udgives, før en administrator har bekræftet, at ingen udgivelse mangler.',
    'The database has been restored from a backup. Nothing can be published until an admin has confirmed that no release is missing.',
  ],
  releaseEmpty: [
    'Ingen gruppe har ejere nok til at blive udgivet.',
    'No group has enough owners to be published.',
  ],
} as const;
