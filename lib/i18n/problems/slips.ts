export const slips = {
  slipTooLarge: [
    '{kroner, number} kr. er usædvanlig meget for en mølle af den størrelse. Er der tre nuller for meget?',
    '{kroner, number} kr is unusually much for a turbine of this size. Are there three zeros too many?',
  ],
  slipTooSmall: [
    '{kroner, number} kr. er usædvanlig lidt for en mølle af den størrelse. Er det skrevet i hele tusinder?',
    '{kroner, number} kr is unusually little for a turbine of this size. Is it written in thousands?',
  ],
  slipJumpUp: [
    'Året før var beløbet kun {previous, number} kr. Er der tre nuller for meget?',
    'The year before, it was only {previous, number} kr. Are there three zeros too many?',
  ],
  slipJumpDown: [
    'Året før var beløbet {previous, number} kr. Er det skrevet i hele tusinder?',
    'The year before, it was {previous, number} kr. Is it written in thousands?',
  ],
  slipSignsReversed: [
    'Er omkostningerne skrevet med minus? Et negativt beløb regnes som penge, du har fået tilbage.',
    'Are the costs written with a minus? A negative amount counts as money that you got back.',
  ],
  slipVat: [
    'Beløbet er 25 % over de {previous, number} kr. fra året før. Er momsen kommet med?',
    'The amount is 25% above the {previous, number} kr of the year before. Does it include VAT?',
  ],
  slipBeforeLife: [
    'Møllen blev først tilsluttet nettet i {year}. Er årstallet rigtigt?',
    'The turbine was not connected until {year}. Is the year right?',
  ],
  slipAfterLife: [
    'Møllen blev afmeldt i {year}. Er årstallet rigtigt?',
    'The turbine was decommissioned in {year}. Is the year right?',
  ],
  slipProductionImpossible: [
    'Møllen kan højst producere {most, number} kWh på {hours, number} timer i drift.',
    'The turbine can make at most {most, number} kWh in {hours, number} hours of service.',
  ],
  slipProductionDiffers: [
    'Produktionen afviger mere end 10 % fra registrets {register, number} kWh.',
    'The production is more than 10% from the register’s {register, number} kWh.',
  ],
  slipProductionTiny: [
    'Produktionen er usædvanlig lille for møllen. Er den skrevet i MWh i stedet for kWh?',
    'The production is unusually small for this turbine. Is it in MWh rather than kWh?',
  ],
  slipDowntime: [
    'Udetiden er længere end de {hours, number} timer, møllen var tilsluttet det år.',
    'The downtime is longer than the {hours, number} hours that the turbine was connected that year.',
  ],
} as const;
