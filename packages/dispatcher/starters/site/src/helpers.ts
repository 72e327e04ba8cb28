const longDate = new Intl.DateTimeFormat('en', { dateStyle: 'long' })

/** The functions that every template can call, beside `url` and `flash`. */
export const helpers = {
  formatDate: (date: Date) => longDate.format(date),
}

type OwnHelpers = typeof helpers

// This tells the type check of the templates about them.
declare global {
  namespace Phtml {
    interface Helpers extends OwnHelpers {}
  }
}
