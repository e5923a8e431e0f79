import { describe } from '../base/index.js';
import type { Context } from './context.js';

export interface OptionCheck {
  /** What is accepted, as the error message words it: "a number from 0 to 1". */
  accepts: string;
  test(value: unknown): boolean;
}

export interface PluginDefinition<Options extends object, Methods extends object> {
  name: string;
  /** Names every option. */
  defaults?: Options;
  /** Without a check, an option takes the type of its default, if that is a primitive. */
  checks?: { [Name in keyof Options]?: OptionCheck };
  /** What to tell someone who uses an option or a method that the plugin does not have. */
  hint?(name: string): string | undefined;
  /** Runs once per element. `options` stays current; the result holds the public methods. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a plugin need not return methods
  create(element: HTMLElement, options: Options, context: Context): Methods | void;
}

export interface Plugin<Options extends object = object, Methods extends object = object>
  extends PluginDefinition<Options, Methods> {
  /** The page may change or replace these; `$.fn.NAME.defaults` is the same object. */
  defaults: Options;
  readonly builtIn: Readonly<Options>;
}

type Chained<Method, Collection> = Method extends (...args: infer Args) => infer Result
  ? (...args: Args) => undefined extends Result ? Collection : Result
  : never;

type CalledByName<Methods, Collection> = <Name extends keyof Methods>(
  method: Name,
  ...args: Parameters<Chained<Methods[Name], Collection>>
) => ReturnType<Chained<Methods[Name], Collection>>;

interface EveryPlugin<Options, Collection> {
  (options?: Partial<Options>): Collection;
  (method: 'deinit'): Collection;
  (method: 'option'): Options;
  <Name extends keyof Options>(method: 'option', name: Name): Options[Name];
  <Name extends keyof Options>(method: 'option', name: Name, value: Options[Name]): Collection;
  (method: 'option', options: Partial<Options>): Collection;
  defaults: Options;
  deinit(): Collection;
  option(): Options;
  option<Name extends keyof Options>(name: Name): Options[Name];
  option<Name extends keyof Options>(name: Name, value: Options[Name]): Collection;
  option(options: Partial<Options>): Collection;
}

/** The type of `$(s).NAME`, with both call forms of each method. */
export type PluginCall<Options, Methods, Collection> = EveryPlugin<Options, Collection> &
  CalledByName<Methods, Collection> & {
    [Name in keyof Methods]: Chained<Methods[Name], Collection>;
  };

export function definePlugin<Options extends object, Methods extends object>(
  definition: PluginDefinition<Options, Methods>,
): Plugin<Options, Methods> {
  if (
    typeof definition?.name !== 'string' ||
    !definition.name ||
    typeof definition.create !== 'function'
  ) {
    throw new TypeError(
      `Tugkit definePlugin: got ${describe(definition)}; it takes {name, create}`,
    );
  }
  const builtIn = { ...definition.defaults } as Options;
  return { ...definition, builtIn, defaults: { ...builtIn } };
}
