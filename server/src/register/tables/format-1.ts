// Brings the tables of a format 1 snapshot up to date. What that format never kept is blank, and the census says so.
import { pagingServiceOfCategory } from '../services';
import { censusOf, type ImportCounts } from '../summary';
import { NO_ROW, valueAt, type CodedColumn } from './columns';
import { StationWriter, wideRows } from './station-writer';
import type { LicenceTable, LicenceTerms, RegisterTables, StationTable } from './tables';

export interface Format1Tables extends Pick<RegisterTables, 'sites' | 'clients'> {
  readonly stations: Omit<StationTable, 'power' | 'antenna' | 'wide'>;
  readonly licences: Omit<LicenceTable, 'terms'> & {
    readonly terms: CodedColumn<Omit<LicenceTerms, 'provisional' | 'expired'> | null>;
  };
}

export function fromFormat1(old: Format1Tables, counts: ImportCounts): RegisterTables {
  // A row past the end of a column's codes has its first value.
  const blank = { values: [null], codes: new Uint8Array() };
  const stations = { ...old.stations, power: blank, antenna: blank };
  const values = old.licences.terms.values.map(
    (terms) =>
      terms && { ...terms, provisional: /^pr(elim|ov)/i.test(terms.status), expired: /^expired/i.test(terms.status) },
  );
  const licences = { ...old.licences, terms: { ...old.licences.terms, values } };

  const isPaging = values.map((terms) => terms?.inForce && pagingServiceOfCategory(terms.category) !== 'other');
  let pagingLicences = 0;
  for (const code of licences.terms.codes) if (isPaging[code]) pagingLicences++;
  let withoutLicence = 0;
  if (counts.unknownLicensee > 0) {
    for (const row of stations.licence) if (row === NO_ROW || valueAt(licences.terms, row) === null) withoutLicence++;
  }
  return {
    ...old,
    stations: { ...stations, wide: wideRows(stations) },
    lapsed: new StationWriter().finish(),
    licences,
    census: censusOf({ ...counts, pagingLicences, withoutLicence, withoutSite: counts.unplaced }, 1),
  };
}
