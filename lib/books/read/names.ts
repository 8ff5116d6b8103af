import { CATEGORIES, type Category } from '@/lib/costs/report';

export type Suggestion = Category | 'fullService';
export type NotACost = 'income' | 'depreciation' | 'interest' | 'tax' | 'balanceSheet';
/** Compensation for damage is taken off repair, unless the books have it as income. */
export type Meaning = Suggestion | NotACost | 'compensation';

/**
 * Tried in order on a normalised name, so each exception stands above the rule that it escapes.
 * Danish joins its words, which is why most patterns match inside a word.
 */
const RULES: [Meaning, string][] = [
  [
    'balanceSheet',
    'forudbetal|skyldig|tilgodehave|periodeafgraens|mellemregning|hensat|hensaettelse|depositum|deposita',
  ],
  [
    'balanceSheet',
    '\\b(?:prepaid|prepayments?|accrued|accruals?|payables?|receivables?|deferred income|provisions? for)\\b',
  ],
  [
    'balanceSheet',
    '\\bakk(?:umul\\w*)?\\b|accumulated|\\b(?:primo|ultimo)\\b|kostpris|anskaffelsessum|\\b(?:tilgang|afgang)\\b',
  ],
  [
    'balanceSheet',
    'udlod|udbytte|udbetal\\w* (?:til|af) (?:andel|interess|overskud)|haevet|haevning|\\bprivat\\b|overfoert|disponer|afdrag',
  ],
  ['balanceSheet', 'dividend|distributions? to|^distributions?$|drawings|retained'],
  ['depreciation', 'afskr|nedskriv|depreciation|amorti[sz]|impairment'],
  [
    'other',
    'ejendomsskat|ejendomsvaerdiskat|grundskyld|(?:el|energi|co2|daeknings|vaegt)[ -]?afgift|(?:property|land|electricity|energy) tax|business rates',
  ],
  [
    'administration',
    'skatte(?:raadg|maessig assist|regnskab)|tax (?:advi|return|consult|prepar)|payroll|loensum',
  ],
  [
    'interest',
    '(?<!konkur)rente(?!fri|d\\b)|interest\\b(?! free)|kurs(?:tab|gevinst|regul|diff)|finansiel|finansiering|laaneomk|bidragssats|(?:realkredit|prioritets)\\w* ?bidrag|garantiprovision|financ(?:e|ial) (?:costs?|charges?|income|items|expenses?)|exchange (?:gain|loss)',
  ],
  [
    'balanceSheet',
    '(?:salgs|koebs)moms|moms(?:afregning|konto)|(?:indgaaende|udgaaende) (?:\\w+ )?moms|^moms$|^vat\\b|\\ba skat|am bidrag|sales tax',
  ],
  ['tax', 'skat(?:ter)?\\b|\\btax(?:es|ation)?\\b'],
  [
    'income',
    '(?:driftstabs?|produktionstabs?) ?erstat|(?:erstatning|kompensation).*(?:driftstab|produktion|nedregul|raadighed)|lost production|interruption (?:claim|compensation)',
  ],
  [
    'other',
    'naboerstat|vaerditab|nabobonus|groen (?:pulje|ordning)|afgroede|salgs(?:omk|fremme)|tab paa|bad debts?|cost of (?:sales|goods)|balanc(?:ering|ing|eomk|eansvar)|indfoedning|elhandel',
  ],
  [
    'other',
    '^(?:\\w*(?:omkostning|udgift|gebyr)(?:er)?|fees?|costs?|charges|expenses|commissions?) .*(?:salg|\\bsales?)\\b|lodsejererstat|(?:erstatning(?:er)?|kompensation|compensation) (?:til|to) (?:lodsejer|nabo|landm|forpagter|landowner|neighbo)',
  ],
  [
    'compensation',
    'erstatning|forsikrings(?:udbetaling|daekning|refusion)|insurance (?:claims?|compensation|payouts?|proceeds|recover)',
  ],
  [
    'income',
    'salg\\b|solgt|omsaetning\\b|indtaegt|pristillaeg|tilskud|elafregning|afregning (?:af )?(?:el|stroem)|^(?:el ?)?produktion$|godtgoerelse (?:for )?balanc|oprindelsesgaranti|udlejning',
  ],
  ['income', '\\b(?:sales?|sold|revenues?|income|turnover|subsid(?:y|ies)|grants?|feed in|earned)\\b'],
  [
    'fullService',
    'fsgo|ful[dl] ?service|total ?service|all (?:in|inclusive)\\b|service\\w* (?:og|and|inkl|incl\\w*|med) (?:forsikring|insurance)|forsikring\\w* (?:og|inkl) service',
  ],
  ['repair', 'selvrisiko|deductible|insurance excess'],
  ['insurance', 'forsikr|insurance|\\bkasko'],
  [
    'administration',
    'maaler|\\bmeter|kontor|office|lokale|husleje|betalingsservice|\\b(?:it|edb|software|bank|accounting|legal|professional)\\b ?(?:service|support)|revis|bogfoer|bogholder|regnskab',
  ],
  [
    'landRent',
    'jord ?leje|(?:grund|areal|plads|mark|vej) ?leje|leje\\w* (?:af |for )?(?:\\w+ )?\\w*(?:jord|grund|areal|plads|mark)|forpagt|lodsejer|(?:land|ground|site) (?:rent|lease)|(?:rent|lease)\\w* (?:of |for )?(?:land|site)|landowner',
  ],
  [
    'other',
    '\\b(?:adgangs|moelle|mark|grus|tilkoersels)?vej(?:e|en|vedl\\w*)?\\b|\\broads?\\b|snerydning|graes|hegn|elforbrug|egetforbrug|(?:koeb|forbrug) af (?:el|stroem)|elkoeb|nettarif|netabonnement|electricity|\\bgrid\\b',
  ],
  [
    'repair',
    'reparation|\\brep\\b|reservedel|udskift|havari|skade|renovering|repair|spare|replacement|breakdown',
  ],
  [
    'service',
    'service|eftersyn|inspektion|vedligeh|\\bvedl\\b|olie|smoer|overvaag|maintenance|inspection|monitoring|lubric|\\boil\\b|^o m\\b',
  ],
  ['repair', 'gear|vinge|generator|hovedleje|kran|blade|crane|bearing'],
  [
    'administration',
    '\\badm|gebyr|kontingent|medlemskab|advokat|bestyrelse|generalforsamling|moede|loen(?:\\b|ning|omk)|gage|honorar|vederlag|\\batp\\b|pension|personale|eget arbejde|porto|telefon|internet|hjemmeside|\\b(?:it|edb)\\b|software|abonnement|koersel|rejse|repraesentation|konsulent|raadgiv|forretningsfoer',
  ],
  [
    'administration',
    'audit|account(?:ing|ancy|ant)|bookkeep|bank (?:fee|charge)|membership|subscription|legal|salar|wages|management|\\bboard\\b|director|meeting|postage|phone|stationery|travel|consult|professional',
  ],
  [
    'balanceSheet',
    '^(?:bank|kasse|cash)\\b|bank$|bank(?:konto|indest|beholdning)|sparekasse|kassekredit|driftskonto|likvide|debitor|kreditor|gaeld\\b|laan\\b|kapital(?:konto)?\\b|indskud|aktiver|passiver|varelager',
  ],
  [
    'balanceSheet',
    '\\b(?:debtors|creditors|loans?|mortgage|overdraft|equity|capital|assets|liabilities|inventory|at cost|(?:bank|current|savings) account|checking)\\b',
  ],
];

const PATTERNS = RULES.map(([meaning, source]) => ({ meaning, pattern: new RegExp(source) }));

export function isCost(meaning: string | undefined): meaning is Suggestion {
  return meaning === 'fullService' || CATEGORIES.some((category) => category === meaning);
}

/** What a normalised Danish or English name says about an account, if anything. */
export function meaningOf(words: string): Meaning | undefined {
  return PATTERNS.find(({ pattern }) => pattern.test(words))?.meaning;
}
