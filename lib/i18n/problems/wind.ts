export const wind = {
  indexNeedsAdmin: [
    'Filen ligner et vindindeks. Det kan kun en administrator indlæse.',
    'The file looks like a wind index, which only an admin can import.',
  ],
  indexEmpty: [
    'Filen har overskrifter som et vindindeks, men ingen tal.',
    'The file has the headers of a wind index, but no values.',
  ],
  indexPeriodUnreadable: [
    '“{value}” er hverken et år eller en måned. Skriv fx 2008 eller 2008-01.',
    '“{value}” is neither a year nor a month. Write 2008 or 2008-01, for example.',
  ],
  indexRegionUnknown: [
    '“{value}” er ikke et område. Skriv 1-8, eller DK for hele landet.',
    '“{value}” is not a region. Write 1-8, or DK for the whole country.',
  ],
  indexImplausible: [
    '{value, number} kan ikke være et vindindeks, når {normal, number} er normal vind i resten af arket.',
    '{value, number} cannot be a wind index when {normal, number} is normal wind in the rest of the sheet.',
  ],
  indexConflict: [
    '{period} står også i række {otherRow} i {otherFile}, med et andet indeks.',
    '{period} is also on row {otherRow} of {otherFile}, with a different index.',
  ],
  indexYearDiffers: [
    'Årets indeks er {stated, number, ::.#}, men de tolv måneders gennemsnit er {mean, number, ::.#}. Begge dele bruges, som de står.',
    'The year’s index is {stated, number, ::.#}, but its twelve months average {mean, number, ::.#}. Both are used as they stand.',
  ],
  indexLacksRegions: [
    'Indekset mangler område {regions}. Der bruges landstallet, eller ellers gennemsnittet af de andre områder.',
    'The index lacks region {regions}. The national value is used there, or else the mean of the other regions.',
  ],
  indexLacksYears: [
    'Indekset mangler {years}. Produktionen i de år bliver ikke vindkorrigeret, så længe det er i brug.',
    'The index lacks {years}. Production in those years is not wind-corrected while it is in use.',
  ],
  indexLacksMonths: [
    'Indekset har ingen måneder. Månedsproduktionen bliver ikke vindkorrigeret, så længe det er i brug.',
    'The index has no months. Monthly production is not wind-corrected while it is in use.',
  ],
  indexValuesDropped: [
    'Indlæsningen erstatter hele det officielle indeks, så {count, number} tal udgår. Indlæs de gamle filer sammen med de nye for at beholde dem.',
    'The import replaces the whole official index, so {count, plural, one {# value is} other {# values are}} dropped. To keep them, import the old files together with the new.',
  ],
} as const;
