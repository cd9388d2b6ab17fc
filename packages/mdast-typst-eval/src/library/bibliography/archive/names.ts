/** The styles that Typst knows by another name than their id. */
export const styleIds: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'american-psychological-association': 'apa',
    'british-medical-journal': 'bmj',
    'chicago-notes': 'chicago-notes-bibliography',
    'chicago-shortened-notes': 'chicago-shortened-notes-bibliography',
    copernicus: 'copernicus-publications',
    'deutsche-gesellschaft-für-psychologie': 'deutsche-gesellschaft-fur-psychologie',
    'future-science': 'future-science-group',
    'gb-7714-2005-numeric': 'chinese-gb7714-2005-numeric',
    'gb-7714-2015-author-date': 'china-national-standard-gb-t-7714-2015-author-date',
    'gb-7714-2015-note': 'china-national-standard-gb-t-7714-2015-note',
    'gb-7714-2015-numeric': 'china-national-standard-gb-t-7714-2015-numeric',
    'gost-r-705-2008-numeric': 'gost-r-7-0-5-2008-numeric',
    'institute-of-electrical-and-electronics-engineers': 'ieee',
    'iso-690-author-date': 'iso690-author-date-en',
    'iso-690-numeric': 'iso690-numeric-en',
    karger: 'karger-journals',
    mla: 'modern-language-association',
    'modern-humanities-research-association-notes': 'mhra-notes',
    pensoft: 'pensoft-journals',
    'public-library-of-science': 'plos',
    spie: 'spie-journals',
    'springer-basic': 'springer-basic-brackets',
    'springer-mathphys': 'springer-mathphys-brackets',
    'springer-vancouver': 'springer-vancouver-brackets',
    thieme: 'thieme-german',
    trends: 'trends-journals',
    'turabian-author-date': 'chicago-author-date-17th-edition',
    'turabian-fullnote-8': 'chicago-notes-bibliography-subsequent-author-title-17th-edition'
  })
)

/** Names that still work, with a warning, and those that replace them. */
export const renamedStyles: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'chicago-fullnotes': 'chicago-notes',
    'council-of-science-editors': 'cse-citation-sequence-brackets-8th-edition',
    'council-of-science-editors-author-date': 'cse-name-year',
    'mla-8': 'mla',
    'modern-humanities-research-association': 'modern-humanities-research-association-notes',
    'modern-language-association-8': 'modern-language-association',
    vancouver: 'nlm-citation-sequence',
    'vancouver-superscript': 'nlm-citation-sequence-superscript'
  })
)
