export const register = {
  registerOverviewTables: [
    'Filen er Energistyrelsens oversigtstabeller med tal for hele landet. Vælg i stedet filen med én række pr. mølle, fx Vinddata eller stamdataregistret (anlaeg.xlsx).',
    'This file is the Energy Agency’s overview tables, with national totals. Choose the file with one row per turbine instead, such as Vinddata or the master data register (anlaeg.xlsx).',
  ],
  registerEmpty: [
    'Filen har registrets overskrifter, men ingen møller eller parker under dem.',
    'The file has the register’s headers, but no turbines or parks below them.',
  ],
  registerColumnNotRead: [
    'Kolonnen er ikke læst, fordi overskriften er ukendt eller står der to gange.',
    'The column was not read, because its header is unknown or appears twice.',
  ],
  registerRowWithoutNumber: [
    'Rækken har intet mølle- eller parknummer og er sprunget over.',
    'The row has no turbine or park number and was skipped.',
  ],
  registerZeroGsrn: [
    'Møllenummeret består kun af nuller. Møllen er taget med under det nummer.',
    'The turbine number is all zeros. The turbine is kept under that number.',
  ],
  registerTextBecameDate: [
    'Excel har lavet teksten om til en dato. Den er taget med som “{text}”.',
    'Excel has turned this text into a date. It is kept as “{text}”.',
  ],
  registerValueLeftOut: [
    '“{text}” giver ikke mening i denne kolonne og regnes som ukendt.',
    '“{text}” makes no sense in this column and is treated as unknown.',
  ],
  registerNegativeProduction: [
    '{id} har negativ produktion i {period}: {kwh, number} kWh. Tallet er taget med.',
    '{id} has negative production in {period}: {kwh, number} kWh. The figure is kept.',
  ],
  registerProductionOutsideService: [
    'Mølle {id} har produktion i {period}, før den blev tilsluttet, eller efter den blev afmeldt. Tallet er taget med.',
    'Turbine {id} has production in {period}, before it was connected or after it was decommissioned. The figure is kept.',
  ],
  registerRowsConflict: [
    'Mølle {gsrn} står to gange: med {value} her og med {otherValue} i række {otherRow} på arket {otherSheet}. {kept} er brugt.',
    'Turbine {gsrn} is listed twice: with {value} here and with {otherValue} in row {otherRow} of sheet {otherSheet}. {kept} is used.',
  ],
  registerSumDiffers: [
    'Filens egen sum for {period} er {fileKwh, number, integer} kWh, men rækkerne giver {oursKwh, number, integer} kWh.',
    'The file’s own sum for {period} is {fileKwh, number, integer} kWh, but its rows add up to {oursKwh, number, integer} kWh.',
  ],
  parkWithoutTurbines: [
    'Ingen kendt mølle hører til park {parkId}. Parkens produktion bliver fordelt, når Vinddata med dens møller er indlæst.',
    'No known turbine belongs to park {parkId}. Its production will be shared once Vinddata with its turbines is imported.',
  ],
  parkTotalNotShared: [
    'Produktionen for park {parkId} i {period} kan ikke fordeles: møllernes egne tal er større end parkens, eller ingen mølle i drift mangler et tal.',
    'The production of park {parkId} in {period} cannot be shared: its turbines’ own readings exceed it, or no turbine in service lacks a reading.',
  ],
} as const;
