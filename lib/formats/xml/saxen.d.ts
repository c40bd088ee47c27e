// The part of saxen that we use; it ships no types.
declare module "saxen" {
  type Locate = () => { line: number };

  interface Hooks {
    openTag(name: string, attributes: () => Record<string, string> | false): void;
    closeTag(name: string): void;
    text(text: string): void;
    cdata(text: string): void;
    attention(declaration: string): void;
    error(error: Error, locate: Locate): void;
  }

  export class Parser {
    on<Name extends keyof Hooks>(name: Name, hook: Hooks[Name]): this;
    parse(xml: string): void;
    write(part: string): void;
    end(): void;
  }
}
