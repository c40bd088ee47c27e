import { strToU8, zipSync } from "fflate";

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/**
 * The parts of the least that counts as an xlsx file, with these rows on its one sheet. A cell such
 * as `{ xml: 't="e"><v>#N/A</v>' }` is written as it is. Its style 1 has the number `format`, an id or a code.
 */
function workbookParts(rows, { format = 20, settings = "" }) {
  const main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const packages = "http://schemas.openxmlformats.org/package/2006";
  const cell = (value, place) => {
    if (value.xml) return `<c r="${place}" ${value.xml}</c>`;
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    if (typeof value === "boolean") return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
    return value === "" ? "" : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const sheet = rows.map(
    (row, r) =>
      `<row r="${r + 1}">${row.map((value, c) => cell(value, "ABCDEFGHIJ"[c] + (r + 1))).join("")}</row>`,
  );
  const isCode = typeof format === "string";
  const links = (...targets) =>
    `<Relationships xmlns="${packages}/relationships">${targets.map(([type, target], index) => `<Relationship Id="r${index + 1}" Type="${relations}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  return {
    "[Content_Types].xml": `<Types xmlns="${packages}/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="${relations}">${settings}<sheets><sheet name="Places" sheetId="1" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ["worksheet", "worksheets/sheet1.xml"],
      ["styles", "styles.xml"],
    ),
    "xl/styles.xml": `<styleSheet xmlns="${main}">${isCode ? `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>` : ""}<cellXfs><xf numFmtId="0"/><xf numFmtId="${isCode ? 164 : format}"/></cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${main}"><sheetData>${sheet.join("")}</sheetData></worksheet>`,
  };
}

export const workbook = (rows, options = {}) => zip(workbookParts(rows, options));
