import fc from 'fast-check'

const FRAGMENTS = [
  ...'<>"\'`&=/\\ \t\n\r\f\0;:(){}[]$-!#?%*.,@\u2028\uD800',
  ...['</script>', '</style>', '</title>', '</textarea>', '</noscript>', '<!--', '-->', '<script>', ']]>'],
  ...[
    '&amp;',
    '&#58;',
    'quot;',
    '%2e',
    '%22',
    '\u0024{',
    'javascript:',
    'java',
    'script:',
    'https:',
    'data:',
  ],
  ...['image/', '//', '..', 'a.example', ' onfocus=go()', 'url(', '/*', '*/', '"a b"', "'a'"],
]

/** Any string, and strings made of what means something to HTML, XML, CSS, URLs and scripts. */
export const values = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 6 }),
)
