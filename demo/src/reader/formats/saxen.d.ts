// The part of saxen that is used here. The package ships no types.
declare module 'saxen' {
  export class Parser {
    on(
      event: 'openTag',
      handler: (name: string, attributes: () => Record<string, string>) => void,
    ): this;
    on(event: 'closeTag' | 'cdata' | 'text', handler: (text: string) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
