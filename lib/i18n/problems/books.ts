// The codes that begin with `ledger` are in the released JSON, and so keep their names.
export const books = {
  ledgerPartYear: [
    'Saldobalancen dækker kun {days} dage. Hent den for hele året, medmindre møllen kun var din en del af året.',
    'The trial balance covers only {days} days. Export it for the whole year, unless the turbine was yours for only part of it.',
  ],
  ledgerNotCalendarYear: [
    'Perioden er ikke et kalenderår. Den slutter i {year}. Hent om muligt saldobalancen for 1. januar til 31. december.',
    'The period is not a calendar year. It ends in {year}. If you can, export the trial balance for 1 January to 31 December.',
  ],
  ledgerEndsMidYear: [
    'Saldobalancen er ikke gjort op pr. 31. december {year}. Se efter, at den dækker et helt år.',
    'The trial balance is not drawn up at 31 December {year}. Check that it covers a whole year.',
  ],
  ledgerColumnPartYear: [
    'Kolonnen “{header}” ser ud til kun at dække en del af året. Vælg eller tilføj en kolonne med hele årets beløb.',
    'The column “{header}” seems to cover only a part of the year. Choose or add a column with the whole year’s amounts.',
  ],
  ledgerColumnsTie: [
    'Kun kolonnen “{header}” er læst, men årets beløb kan lige så vel stå i “{other}”. Vælg den rigtige, eller tilføj en kolonne “I alt”, hvis de skal lægges sammen.',
    'Only the column “{header}” is read, but the year’s amounts could as well be in “{other}”. Choose the right one, or add a column “Total” if they belong together.',
  ],
  ledgerSubtotalInferred: [
    '“{name}” er lig med summen af kontiene ved siden af. Linjen er læst som en sammentælling og er ikke regnet med.',
    '“{name}” equals the sum of the accounts next to it. The line is read as a subtotal and is not counted.',
  ],
  ledgerTotalUnproven: [
    '“{name}” er læst som en sammentælling, men er ikke summen af kontiene ved siden af. Vælg en kategori, hvis det er en konto, der skal regnes med.',
    '“{name}” is read as a subtotal, but is not the sum of the accounts next to it. Choose a category if it is an account that should count.',
  ],
  ledgerTotalNameCounted: [
    '“{name}” lyder som en sammentælling, men er ikke summen af kontiene ved siden af og er derfor læst som en konto. Vælg “Regnes ikke med”, hvis det er forkert.',
    '“{name}” sounds like a subtotal, but is not the sum of the accounts next to it, so it is read as an account. Choose “Not counted” if that is wrong.',
  ],
  ledgerNoCosts: [
    'Der er ingen driftsomkostninger i den valgte kolonne. Vælg en anden, eller hent saldobalancen fra før årsafslutningen.',
    'The chosen column has no running costs. Choose another, or export the trial balance from before the year was closed.',
  ],
  ledgerSheetSkipped: [
    'Arket ligner også en saldobalance, men der læses kun én ad gangen. Gem det som sin egen fil, hvis det skal med.',
    'This sheet looks like a trial balance too, but only one is read at a time. Save it as a file of its own to use it.',
  ],
} as const;
