import type { DateSystem } from "../../core/model/date-time.js";
import { NO_DEFINITIONS, type DefinedName } from "../../core/model/definitions.js";
import { FileError } from "../../core/model/errors.js";
import type { Grid } from "../../core/model/grid.js";
import { loadNumberFormats } from "../../core/model/number-format.js";
import { asStage, atOnce, type Pace, type Pausable } from "../../core/support/pausable.js";
import { loadFormulaParser } from "../../core/syntax/formula-parser.js";
import { isCompoundFile, isEncryptedOffice, isZip } from "../bytes.js";
import { CellTally, refuseIfHuge } from "../limits.js";
import { readExcelTables } from "./excel-tables.js";
import { hasStoragePrefix, shownFormula, withShownFormulas, type StoredSheet } from "./formulas.js";
import { OfficePackage } from "./package.js";
import { readSharedStrings, unescapeText } from "./strings.js";
import { readNumberFormats } from "./styles.js";
import { readWorksheet } from "./worksheet.js";
import { localName, scanXml, unescapeXml } from "./xml.js";
import { DamageError, zipEntries, type NativeZip, type ZipEntry } from "./zip.js";

const SAVE_AS_XLSX = 'Open it in Excel and save it as "Excel Workbook (.xlsx)".';

export interface XlsxOptions {
  readonly tally?: CellTally;
  readonly nativeZip?: NativeZip;
  readonly pace?: Pace;
}

/** Reads every worksheet of an .xlsx or .xlsm file, hidden ones too. Throws a `FileError` when it cannot. */
export async function readXlsx(bytes: Uint8Array, fileName: string, options: XlsxOptions = {}): Promise<Grid[]> {
  const { pace = atOnce } = options;
  await loadNumberFormats();
  const sheets = await pace(readStoredSheets(bytes, fileName, options));
  const stored = sheets[0]?.definitions ?? NO_DEFINITIONS;
  if (sheets.some(({ formulas }) => formulas.size > 0) || stored.names.some(({ formula }) => hasStoragePrefix(formula)))
    await loadFormulaParser();
  const definitions = {
    ...stored,
    names: stored.names.map((name) => ({ ...name, formula: shownFormula(name.formula) })),
  };
  const grids: Grid[] = [];
  for (const sheet of sheets) grids.push(await pace(withShownFormulas({ ...sheet, definitions })));
  return grids;
}

/** The first step of `readXlsx`, once number formats are loaded. */
export function* readStoredSheets(
  bytes: Uint8Array,
  fileName: string,
  { tally = new CellTally(fileName), nativeZip }: XlsxOptions = {},
): Pausable<StoredSheet[]> {
  if (!isZip(bytes)) throw new FileError(`${fileName} ${whyNotZip(bytes)}`);
  try {
    return yield* readWorkbook(new OfficePackage(bytes, nativeZip), fileName, tally);
  } catch (error) {
    if (!(error instanceof DamageError)) throw error;
    throw new FileError(
      `${fileName} is damaged: ${error.message}. Get a fresh copy, or use Open and Repair in Excel and save it again.`,
    );
  }
}

/** The parts in which Office keeps the settings of add-ins. */
export function addInParts(bytes: Uint8Array): ZipEntry[] {
  return zipEntries(bytes).filter(({ name }) => /webextensions[\\/]webextension\d*\.xml$/i.test(name));
}

function whyNotZip(bytes: Uint8Array): string {
  if (bytes.length === 0) return "is empty, as after a failed save or download. Get a fresh copy.";
  if (!isCompoundFile(bytes)) {
    return `is not an Excel workbook, despite its name. If it is text, rename it to end in .csv. Otherwise: ${SAVE_AS_XLSX}`;
  }
  return isEncryptedOffice(bytes)
    ? "is encrypted by a password or a sensitivity label. Open it in Excel and save a copy without the protection."
    : `is in the old Office 97-2003 format (.xls). ${SAVE_AS_XLSX}`;
}

function* readWorkbook(archive: OfficePackage, fileName: string, tally: CellTally): Pausable<StoredSheet[]> {
  const path = workbookPath(archive, fileName);
  const { sheets, names, dateSystem } = readSheetList(archive.get(path), fileName);
  const relationships = archive.relationships(path);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const worksheets = sheets.flatMap(({ name, id }) => {
    const relationship = byId.get(id);
    if (!relationship && id !== "") throw new DamageError(`the sheet "${name}" is missing`);
    // Chart sheets and macro modules hold no cells.
    return relationship?.type === "worksheet"
      ? [{ name, path: relationship.path, part: archive.get(relationship.path) }]
      : [];
  });
  const [strings, styles] = ["sharedStrings", "styles"].map((type) => {
    const relationship = relationships.find((candidate) => candidate.type === type);
    return archive.find(relationship?.path ?? `xl/${type}.xml`);
  });
  refuseIfHuge([strings, styles, ...worksheets.map(({ part }) => part)], fileName);

  const context = {
    sharedStrings: strings ? yield* asStage(readSharedStrings(strings, new CellTally(fileName)), 0, 0) : [],
    numberFormats: styles ? readNumberFormats(styles) : [],
    dateSystem,
    tally,
  };
  const definitions = {
    names,
    excelTables: worksheets.flatMap((sheet) => readExcelTables(archive, sheet.path, sheet.name)),
  };
  const grids: StoredSheet[] = [];
  const total = worksheets.reduce((sum, { part }) => sum + part.size, 0);
  let done = 0;
  for (const { name, part } of worksheets) {
    const cells = yield* asStage(readWorksheet(part, context), done / total, (done += part.size) / total);
    grids.push({ name, file: fileName, typed: true, definitions, ...cells });
  }
  return grids;
}

export function workbookPath(archive: OfficePackage, fileName: string): string {
  const path = archive.relationships("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (path.endsWith(".bin")) throw new FileError(`${fileName} is a binary workbook (.xlsb). ${SAVE_AS_XLSX}`);
  if (archive.find(path)) return path;
  if (archive.find("content.xml")) throw new FileError(`${fileName} is an OpenDocument file. ${SAVE_AS_XLSX}`);
  if (archive.find("[Content_Types].xml")) throw new DamageError(`${path} is missing`);
  throw new FileError(`${fileName} is a zip archive, not a workbook. Unpack it and open the files inside.`);
}

interface SheetList {
  readonly sheets: readonly { readonly name: string; readonly id: string }[];
  readonly names: readonly DefinedName[];
  readonly dateSystem: DateSystem;
}

export function readSheetList(part: ZipEntry, fileName: string): SheetList {
  refuseIfHuge([part], fileName);
  const sheets: { name: string; id: string }[] = [];
  let dateSystem: DateSystem = 1900;
  const names: DefinedName[] = [];
  let root: string | undefined;
  let defining: { name: string; formula: string; scope?: string } | undefined;
  scanXml(part, {
    open(name, attributes) {
      root ??= name;
      if (root !== "workbook") {
        throw new FileError(`${fileName} is an Office document, but not a workbook. Copy its tables to Excel.`);
      }
      if (name === "workbookPr" && /^(1|true)$/i.test(attributes().date1904 ?? "")) dateSystem = 1904;
      if (name === "definedName") {
        const { name: defined = "", localSheetId } = attributes();
        defining = {
          name: unescapeText(unescapeXml(defined)),
          formula: "=",
          scope: sheets[Number(localSheetId)]?.name,
        };
      }
      if (name !== "sheet") return;
      const id = Object.entries(attributes()).find(([key]) => localName(key) === "id")?.[1] ?? "";
      sheets.push({ name: unescapeText(unescapeXml(attributes().name ?? "")), id });
    },
    text(text) {
      if (defining) defining.formula += text;
    },
    close() {
      // Excel keeps names such as _xlnm.Print_Area for itself.
      if (defining && !defining.name.startsWith("_xl")) names.push(defining);
      defining = undefined;
    },
  });
  return { sheets, names, dateSystem };
}
