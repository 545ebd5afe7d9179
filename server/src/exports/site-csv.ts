// A site study's products, as a spreadsheet.
import type { Assessment } from '../assessment/assessment';
import { roundedKm } from '../radio/format';
import type { SiteProduct, SiteStudy } from '../studies/site/model';
import { describeMixers, STANDINGS } from '../studies/site/wording';
import { registerNote } from './register-note';
import { spreadsheet, type SheetRow } from './spreadsheet';

const COLUMNS = [
  'Transmitter',
  'Order',
  'Sum',
  'Product (MHz)',
  'Mixed with',
  'Receiver (MHz)',
  'Receiver licensee',
  'Receiver licence',
  'Distance (km)',
  'Offset (kHz)',
  'Window (kHz)',
  'Finding',
  'Rule',
  'Gaps',
  'Register',
] as const;

type Row = SheetRow<(typeof COLUMNS)[number]>;

/** A row for each of the products given, which may be a sorted or filtered part of the study's. */
export function productsCsv(study: SiteStudy, products: readonly SiteProduct[], assessment: Assessment): string {
  const common: Row = {
    Transmitter: study.transmitter,
    Gaps: study.gaps.join(' '),
    Register: registerNote(assessment),
  };
  const rows = products.map((product): Row => {
    const receiver = study.equipment[product.receiver];
    return {
      ...common,
      Order: product.order,
      Sum: product.sum,
      'Product (MHz)': product.productHz / 1e6,
      'Mixed with': describeMixers(product, study),
      'Receiver (MHz)': receiver && receiver.frequencyHz / 1e6,
      'Receiver licensee': receiver?.holder,
      'Receiver licence': receiver?.licence,
      'Distance (km)': receiver && roundedKm(receiver.distanceKm),
      'Offset (kHz)': product.offsetHz / 1e3,
      'Window (kHz)': product.windowHz / 1e3,
      Finding: STANDINGS[product.severity],
      Rule: product.rule,
    };
  });
  return spreadsheet(COLUMNS, rows.length > 0 ? rows : [{ ...common, Sum: 'No products' }]);
}
