import type { Entry } from './entries';
import { isCost, meaningOf } from './names';

const ONLY_A_SUM = /\b(?:i ?alt|sub ?total|mellemsum|sammentaelling|kontrolsum)\b/;
/** Words that products and agreements have in their names too. */
const PERHAPS_A_SUM = new RegExp(
  [
    '^(?:grand )?totale?[st]?\\b(?! (?:service ?)?(?:aftale|skade|care|energies|kredit))|\\btotal[st]?$',
    '^(?:sum|samlede)\\b|\\b(?:sum|samlet)$(?<!lump sum)|^samlet (?:omsaetning|drift)',
  ].join('|'),
);
const RESULT = new RegExp(
  [
    '^(?:(?:aarets|periodens|ordinaert|primaert|samlet) )?(?:drifts|netto|brutto)?(?:resultat|overskud|underskud)\\b',
    '^(?:daekningsbidrag|daekningsgrad|indtjeningsbidrag|brutto(?:fortjeneste|avance|tab)|ebit(?:da|a)?\\b|db ?(?:\\d|i+)?$)',
    '^(?:gross|net|operating) (?:profit|loss|margin|result|earnings)|^net (?:\\w+ )?income|^contribution margin',
    '^(?:profit|loss|result|earnings|income) (?:loss )?(?:before|after|for the)',
  ].join('|'),
);

export function isNamedTotal({ words }: Entry): boolean {
  return [ONLY_A_SUM, PERHAPS_A_SUM, RESULT].some((pattern) => pattern.test(words));
}

export function hasTotalsNumber({ number }: Entry): boolean {
  return /9[89]$/.test(number ?? '');
}

/** Whether a cost could be lost if a row that is named as a total is none. */
export function mayHideCost({ ore, words }: Entry): boolean {
  const meaning = meaningOf(words);
  return Boolean(ore && words) && !RESULT.test(words) && (!meaning || isCost(meaning));
}

/** Whether a row that is named as a total could as well be a cost account, like `2010 Service, samlet`. */
export function looksLikeAccount(entry: Entry): boolean {
  const { number, words } = entry;
  return number !== null && !hasTotalsNumber(entry) && !ONLY_A_SUM.test(words) && isCost(meaningOf(words));
}
