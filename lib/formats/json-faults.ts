// Names the line and the cause of a fault in JSON. The page loads it on first use.
import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../model/errors.ts";

const JSON_FAULTS: Record<string, string> = {
  InvalidSymbol: "a word or sign that JSON does not have",
  InvalidNumberFormat: "a faulty number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "expected }",
  CloseBracketExpected: "expected ]",
  EndOfFileExpected: "expected the end of the file",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a quotation mark is not closed",
  UnexpectedEndOfNumber: "a faulty number",
};

/** JSON.parse is several times faster, but where it gives a position differs by engine. */
function refuseJson(text: string): never {
  try {
    const onError: JSONVisitor["onError"] = (code, offset, length, line) => {
      const cause = JSON_FAULTS[printParseErrorCode(code)] ?? "a faulty character in a text";
      const found = text.slice(offset, offset + Math.min(length, 40));
      const place = found === "" ? "; is the file cut short?" : `, at ${found}`;
      throw new InputError(`line ${line + 1}: this is not valid JSON (${cause}${place})`);
    };
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    // Anything else is the stack's end, under thousands of open brackets.
    if (error instanceof InputError) throw error;
  }
  throw new InputError("this is not valid JSON");
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuseJson(text);
  }
}
