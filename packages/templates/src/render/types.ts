import type { SafeHtml as Html } from '../escape/safe-html.js'
import type { TemplateWarning } from '../warnings.js'

declare global {
  /** Global, so that declarations can add to it without naming the package that brought it. */
  namespace Phtml {
    /** The locals of each view, by name. `phtml check --declaration` fills it. */
    interface Views {}
    /** The locals of each partial, by name. `phtml check --declaration` fills it. */
    interface Partials {}
    /** The helpers that `phtml check` should know. Add yours to it. */
    interface Helpers {}
    /** Trusted HTML, for use in `<?props ?>`. */
    interface SafeHtml extends Html {}
  }
}

/** Any name passes while nothing is declared, and so does one that is only known at run time. */
type NameIn<Declared, Name extends string> = [keyof Declared] extends [never]
  ? Name
  : string extends Name
    ? Name
    : Name extends keyof Declared
      ? Name
      : keyof Declared & string

type Arguments<Locals, Options> =
  Record<never, never> extends Locals
    ? [locals?: Locals, options?: Options]
    : [locals: Locals, options?: Options]

/** A view may be given more than it declares, since its layout reads the same locals. */
type AtLeast<Locals> = Locals | (Locals & Record<string, unknown>)

/** The first parameter of a function like `render`: `<Name extends string>(name: ViewName<Name>, …)`. */
export type ViewName<Name extends string> = NameIn<Phtml.Views, Name>

/** The remaining parameters of a function like `render`: the view's locals, then `Options`. */
export type ViewArguments<Name extends string, Options = RenderOptions> = Arguments<
  [Name] extends [keyof Phtml.Views] ? AtLeast<Phtml.Views[Name]> : object,
  Options
>

/** The first parameter of a function like `partial`. */
export type PartialName<Name extends string> = NameIn<Phtml.Partials, Name>

/** The remaining parameters of a function like `partial`: the partial's locals, then `Options`. */
export type PartialArguments<Name extends string, Options = PartialOptions> = Arguments<
  [Name] extends [keyof Phtml.Partials] ? Phtml.Partials[Name] : object,
  Options
>

/** Options of one `partial` call. */
export interface PartialOptions {
  /** Adds helpers for this render alone. They override those of the views, and locals override both. */
  helpers?: object | undefined
}

/** Options of one `render` or `renderAsync` call. */
export interface RenderOptions extends PartialOptions {
  /** Selects another layout, or none with `false`. It overrides the view's own `layout()` call. */
  layout?: string | false | undefined
}

/** Options that views take whether they come from folders or from `phtml build`. */
export interface RendererOptions {
  /** Names the layout around every view. Default: none. */
  layout?: string | false | undefined
  /** Adds functions and values that every template can use. */
  helpers?: object | undefined
  /** Receives a warning when a value is blocked or made unusable, once for each place. Default: `console.warn`. */
  onWarning?: ((warning: TemplateWarning) => void) | undefined
  /** Lets more URLs through than relative, `http`, `https`, `mailto` and `tel` ones. */
  allow?:
    | {
        /** Lists further schemes for links and media, such as `otpauth`. `javascript` is never allowed. */
        schemes?: readonly string[] | undefined
        /** Lists the origins from which a value may load scripts and styles, such as `https://cdn.example`. */
        origins?: readonly string[] | undefined
      }
    | undefined
}

/** Renders templates by name. */
export interface Renderer {
  /**
   * Renders a view inside its layout, and returns the HTML.
   *
   * @example
   * ```ts
   * import { createViews } from '@dispatchkit/templates'
   *
   * const views = createViews({ layout: 'layout' })
   * views.render('home', { name: 'Ada' })
   * views.render('home', { name: 'Ada' }, { layout: false })
   * ```
   */
  render<Name extends string>(name: ViewName<Name>, ...rest: ViewArguments<Name>): string
  /**
   * Renders a view that uses `await` or prints promises, inside its layout.
   *
   * @example
   * ```ts
   * import { createViews } from '@dispatchkit/templates'
   *
   * const html = await createViews().renderAsync('home', { name: Promise.resolve('Ada') })
   * ```
   */
  renderAsync<Name extends string>(name: ViewName<Name>, ...rest: ViewArguments<Name>): Promise<string>
  /** Renders `folder/_name`, or else `folder/name`, with no layout. */
  partial<Name extends string>(name: PartialName<Name>, ...rest: PartialArguments<Name>): Html
}
