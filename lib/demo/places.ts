export type Place = readonly [
  municipalityCode: number,
  municipality: string,
  eastingKm: number,
  northingKm: number,
];
type Places = readonly [Place, ...Place[]];

/** Points in UTM zone 32 with land, or open sea, for some kilometres around them. */
export const PLACES: Record<'onshore' | 'offshore', Places> = {
  onshore: [
    [760, 'Ringkøbing-Skjern', 468, 6217],
    [760, 'Ringkøbing-Skjern', 476, 6193],
    [665, 'Lemvig', 457, 6259],
    [787, 'Thisted', 471, 6313],
    [849, 'Jammerbugt', 541, 6337],
    [860, 'Hjørring', 566, 6367],
    [820, 'Vesthimmerlands', 527, 6295],
    [851, 'Aalborg', 567, 6311],
    [779, 'Skive', 497, 6280],
    [661, 'Holstebro', 470, 6243],
    [657, 'Herning', 491, 6215],
    [791, 'Viborg', 534, 6259],
    [730, 'Randers', 566, 6270],
    [707, 'Norddjurs', 605, 6257],
    [573, 'Varde', 472, 6173],
    [561, 'Esbjerg', 486, 6139],
    [550, 'Tønder', 494, 6100],
    [580, 'Aabenraa', 516, 6089],
    [630, 'Vejle', 522, 6182],
    [766, 'Hedensted', 550, 6183],
    [430, 'Faaborg-Midtfyn', 591, 6120],
    [480, 'Nordfyns', 577, 6151],
    [326, 'Kalundborg', 645, 6164],
    [370, 'Næstved', 671, 6130],
    [360, 'Lolland', 648, 6075],
    [376, 'Guldborgsund', 691, 6079],
  ],
  offshore: [
    [561, 'Esbjerg', 427, 6151],
    [707, 'Norddjurs', 636, 6275],
    [360, 'Lolland', 665, 6048],
    [376, 'Guldborgsund', 676, 6048],
  ],
};
