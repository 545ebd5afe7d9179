import { counted, listed } from '../../../text/phrases';
import { RegisterProblem } from '../../problem';
import { CHANGE_FILE_CAUSE, type ExtractFile } from '../extract';
import { IMPORT_LIMITS } from '../limits';
import { columnKey, findDecimalMark, findHeader, withoutUtf16 } from './head';
import { Row, type Column } from './row';
import { CsvScanner, QUOTE, SPACE } from './scanner';

/** The heights of a sheet, at which a spreadsheet drops the rest of a file. */
const SPREADSHEET_ROWS = [65_536, 1_048_576];

export interface TableShape<Name extends string> {
  readonly required: readonly Name[];
  /** Columns that no finding depends on, or that only repeat another. */
  readonly optional?: readonly Name[];
  readonly mostRows?: number;
}

export type Columns<Name extends string> = Readonly<Record<Name, Column>>;
type RowHandler<Name extends string> = (row: Row, columns: Columns<Name>) => void;

/** Calls `onRow` for each row that is not blank, and gives their number. Columns are found by name. */
export async function readTable<const Name extends string>(
  file: ExtractFile,
  shape: TableShape<Name>,
  onRow: RowHandler<Name>,
): Promise<number> {
  let reader: TableReader<Name> | undefined;
  for await (const chunk of withoutUtf16(file.read())) {
    if (reader) reader.scanner.write(chunk);
    else reader = new TableReader(file.name, chunk, shape, onRow);
  }
  if (!reader) throw new RegisterProblem(`${file.name} is empty`);
  return reader.end();
}

class TableReader<Name extends string> {
  readonly scanner: CsvScanner;
  private readonly row: Row;
  private columns: Columns<Name> | undefined;
  private width = 0;
  private leastWidth = 0;
  /** That of the header or the first row, counting blank fields at the end. */
  private paddedWidth = 0;
  private rowCount = 0;

  constructor(
    fileName: string,
    head: Buffer,
    private readonly shape: TableShape<Name>,
    private readonly onRow: RowHandler<Name>,
  ) {
    const header = findHeader(head, shape.required);
    if (!header) throw new RegisterProblem(`${fileName} has no header row that names ${listed(shape.required, 'or')}`);
    this.scanner = new CsvScanner(fileName, header.delimiter, header.rowNumber, () => this.takeRow());
    this.row = new Row(this.scanner, findDecimalMark(head, header));
    this.scanner.write(head.subarray(header.offset));
  }

  end(): number {
    const { scanner } = this;
    scanner.end();
    const lastRow = scanner.rowNumber - 1;
    if (SPREADSHEET_ROWS.includes(lastRow)) {
      throw new RegisterProblem(
        `${scanner.fileName} ends at exactly row ${lastRow}, where a spreadsheet cuts a file off; use the ACMA's own file`,
      );
    }
    return this.rowCount;
  }

  private takeRow(): void {
    const { scanner, columns } = this;
    if (!columns) return this.takeHeader();
    const mostRows = this.shape.mostRows ?? IMPORT_LIMITS.tableRows;
    if (scanner.rowNumber > mostRows) throw scanner.problem(`is past the limit of ${counted(mostRows, 'row')}`);
    if (this.isBlankFrom(0)) return;
    if (scanner.fieldCount !== this.width) this.checkWidth();
    this.rowCount++;
    this.onRow(this.row, columns);
  }

  private takeHeader(): void {
    const { scanner, shape } = this;
    const names = Array.from({ length: scanner.fieldCount }, (_, index) => this.row.text({ name: '', index }));
    const keys = names.map(columnKey);
    if (keys.includes('CHANGE')) throw new RegisterProblem(CHANGE_FILE_CAUSE);

    const missing = shape.required.filter((name) => !keys.includes(columnKey(name)));
    if (missing.length > 0) throw scanner.problem(`is a header with no ${listed(missing, 'or')} column`);
    const columns = {} as Record<Name, Column>;
    for (const name of [...shape.required, ...(shape.optional ?? [])]) {
      const index = keys.indexOf(columnKey(name));
      if (index !== keys.lastIndexOf(columnKey(name))) throw scanner.problem(`is a header with two ${name} columns`);
      columns[name] = { name, index };
      if (shape.required.includes(name)) this.leastWidth = Math.max(this.leastWidth, index + 1);
    }
    this.columns = columns;
    this.paddedWidth = names.length;
    this.width = names.findLastIndex((name) => name !== '') + 1;
  }

  /** Spreadsheets add and drop blank fields at a row's end. Any other difference means that values have moved. */
  private checkWidth(): void {
    const { scanner, width } = this;
    const widths = `has ${counted(scanner.fieldCount, 'field')} where the header has ${width}`;
    if (scanner.fieldCount > width) {
      if (this.rowCount === 0) this.paddedWidth = scanner.fieldCount;
      if (scanner.fieldCount !== this.paddedWidth || !this.isBlankFrom(width)) throw scanner.problem(widths);
    } else if (scanner.isUnterminated) throw scanner.problem(`${widths}, so the file may be truncated`);
    else if (scanner.fieldCount < this.leastWidth) throw scanner.problem(widths);
  }

  private isBlankFrom(field: number): boolean {
    const { bytes, starts, fieldCount, delimiter } = this.scanner;
    const end = (starts[fieldCount] ?? 0) - 1;
    for (let at = starts[field] ?? 0; at < end; at++) {
      const byte = bytes[at] ?? 0;
      if (byte > SPACE && byte !== delimiter && byte !== QUOTE) return false;
    }
    return true;
  }
}
