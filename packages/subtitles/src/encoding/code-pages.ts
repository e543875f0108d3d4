export interface CodePage {
  /** Its WHATWG name. */
  readonly name: string
  /** What jschardet calls it. */
  readonly model: string
  /** How likely a subtitle file is to use it, beside the usual code page of its languages. */
  readonly prior: number
  readonly languages: readonly string[]
}

const WESTERN = 'en fr de es pt it nl sv da no nb nn fi is ca gl eu ga sq af id ms et'
const CENTRAL = 'pl cs sk hu ro hr bs sr sl sq'
const CYRILLIC = 'ru uk bg be sr mk'
const BALTIC = 'lt lv et'

/** Of two that read a file alike, the earlier is reported. */
export const CODE_PAGES: readonly CodePage[] = [
  codePage('windows-1252', 'cp1252', 1.15, WESTERN),
  codePage('windows-1250', 'cp1250', 1, CENTRAL),
  codePage('windows-1251', 'cp1251', 1, CYRILLIC),
  codePage('windows-1253', 'cp1253', 1, 'el'),
  codePage('windows-1254', 'cp1254', 1, 'tr az'),
  codePage('windows-1255', 'cp1255', 1, 'he yi'),
  codePage('windows-1256', 'cp1256', 1, 'ar fa ur'),
  codePage('windows-1257', 'cp1257', 0.95, BALTIC),
  codePage('windows-1258', 'cp1258', 0.9, 'vi'),
  codePage('windows-874', 'cp874', 1, 'th'),
  codePage('shift_jis', 'cp932', 1, 'ja'),
  codePage('gb18030', 'gb18030', 1, 'zh yue'),
  codePage('big5', 'big5hkscs', 1, 'zh yue'),
  codePage('euc-kr', 'cp949', 1, 'ko'),
  codePage('euc-jp', 'euc_jis_2004', 0.9, 'ja'),
  codePage('iso-8859-2', 'iso8859-2', 0.95, CENTRAL),
  codePage('iso-8859-5', 'iso8859-5', 0.8, CYRILLIC),
  codePage('iso-8859-6', 'iso8859-6', 0.8, 'ar'),
  codePage('iso-8859-7', 'iso8859-7', 0.95, 'el'),
  codePage('iso-8859-13', 'iso8859-13', 0.85, BALTIC),
  codePage('iso-8859-15', 'iso8859-15', 0.9, WESTERN),
  codePage('iso-8859-4', 'iso8859-4', 0.7, BALTIC),
  codePage('iso-8859-16', 'iso8859-16', 0.7, 'ro'),
  codePage('koi8-r', 'koi8-r', 0.9, 'ru bg'),
  codePage('koi8-u', 'koi8-u', 0.85, 'uk'),
  codePage('ibm866', 'cp866', 0.8, 'ru uk be'),
  codePage('macintosh', 'mac-roman', 0.7, WESTERN),
  codePage('x-mac-cyrillic', 'mac-cyrillic', 0.8, CYRILLIC),
]

/** Turkish, Baltic and Croatian text read as windows-1252 looks Icelandic, and is far commoner. */
export const LANGUAGE_PRIORS: Readonly<Record<string, number>> = { is: 0.7 }

/** The letters beyond ASCII of the languages in Latin script, whose code pages look most alike. */
export const ALPHABETS: Readonly<Record<string, string>> = {
  af: 'áéèêëíîïóôöúû',
  az: 'çğıİöşü',
  bs: 'čćđšž',
  ca: 'àçéèíïóòúü',
  cs: 'áčďéěíňóřšťúůýž',
  da: 'åæøé',
  de: 'äöüßé',
  en: 'éèëïçñ',
  es: 'áéíñóúü',
  et: 'äöõüšž',
  eu: 'ñü',
  fi: 'äöåšž',
  fr: 'àâæçéèêëîïôœùûüÿ',
  ga: 'áéíóú',
  gl: 'áéíñóúü',
  hr: 'čćđšž',
  hu: 'áéíóöőúüű',
  id: 'é',
  is: 'áæðéíóöúýþ',
  it: 'àéèìóòù',
  lt: 'ąčęėįšųūž',
  lv: 'āčēģīķļņšūž',
  ms: 'é',
  nb: 'åæøéèêóòô',
  nl: 'áéèëíïóöúü',
  nn: 'åæøéèêóòô',
  no: 'åæøéèêóòô',
  pl: 'ąćęłńóśźż',
  pt: 'áàâãçéêíóôõúü',
  ro: 'ăâîşţșț',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  sl: 'čćđšž',
  sq: 'çë',
  sr: 'čćđšž',
  sv: 'åäöé',
  tr: 'âçğıİîöşûü',
}

function codePage(name: string, model: string, prior: number, languages: string): CodePage {
  return { name, model, prior, languages: languages.split(' ') }
}
