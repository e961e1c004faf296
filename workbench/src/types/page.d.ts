// What index.html loads before the modules, and the types that all pages share.
declare const preactHooks: typeof import("preact/hooks");

// From the reports' scripts.
type Options = Record<string, any>;
declare const charts: Record<"history" | "tradeOff" | "costParts", (data: any, width: number) => Options>;
declare const format: Record<"whole" | "amount" | "oneDecimal" | "percent" | "percentTick", (value: number) => string>;
declare const theme: {
  ink: string;
  base: Options;
  plot(extra?: Options): Options;
  xAxis(name: string, extra?: Options): Options;
  yAxis(name: string, extra?: Options): Options;
  guide(where: Options, label: string, position?: string): Options;
  tooltip(trigger: string, describe: (under: { value: number[] }[]) => string[]): Options;
};
declare function create(tag: string, properties?: object): HTMLElement;
declare function barUnits(units: number | null): string;

type Child =
  | import("preact").VNode<any>
  | import("preact").VNode<never>
  | string
  | boolean
  | null
  | undefined
  | Child[];
type Attributes<Of extends EventTarget> = import("preact").JSX.AllHTMLAttributes<Of>;
type Tags = {
  [Name in keyof HTMLElementTagNameMap]: (
    first?: Attributes<HTMLElementTagNameMap[Name]> | Child,
    ...children: Child[]
  ) => import("preact").VNode<any>;
};

type Query = Record<string, string | undefined>;
type Answer<T> = { answer?: T; problem?: Problem; busy: boolean };
