// Every format that an application can be written in. Each loads its code only when it is used.
import type { Assessment } from '../../assessment/assessment';
import type { Report } from '../../report/model';
import type { Job } from './job';

export interface Format {
  /** Its name on the command line. */
  readonly id: string;
  readonly label: string;
  readonly description: string;
  readonly kind: 'report' | 'export';
  /** What takes the place of `.paging.yaml` in the name of its file. */
  readonly suffix: string;
  make(assessment: Assessment, job: Job): Promise<string | Uint8Array>;
}

export const FORMATS: readonly [Format, ...Format[]] = [
  {
    id: 'html',
    label: 'HTML',
    description: 'One file that any browser can show and print',
    kind: 'report',
    suffix: '.report.html',
    make: async (assessment, job) =>
      (await import('../../report/render/html')).renderHtml(await reportOf(assessment, job)),
  },
  {
    id: 'pdf',
    label: 'PDF',
    description: 'A4 pages, to sign and file',
    kind: 'report',
    suffix: '.report.pdf',
    make: async (assessment, job) =>
      (await import('./pdf-in-background')).pdfInBackground(() => reportOf(assessment, job), job),
  },
  {
    id: 'md',
    label: 'Markdown',
    description: 'Plain text, to keep beside the application and compare',
    kind: 'report',
    suffix: '.report.md',
    make: async (assessment, job) =>
      (await import('../../report/render/markdown')).renderMarkdown(await reportOf(assessment, job)),
  },
  {
    id: 'csv',
    label: 'CSV',
    description: 'The findings and their stations, for a spreadsheet',
    kind: 'export',
    suffix: '.findings.csv',
    make: async (assessment) => (await import('../../exports/csv')).findingsCsv(assessment),
  },
  {
    id: 'schedule',
    label: 'Technical schedule',
    description: "Each assignment's fields as the register records them, as CSV",
    kind: 'export',
    suffix: '.schedule.csv',
    make: async (assessment) => (await import('../../exports/schedule-csv')).scheduleCsv(assessment),
  },
  {
    id: 'kml',
    label: 'KML',
    description: 'The sites, service areas and conflicts, for Google Earth',
    kind: 'export',
    suffix: '.sites.kml',
    make: async (assessment) => (await import('../../exports/kml')).sitesKml(assessment),
  },
  {
    id: 'geojson',
    label: 'GeoJSON',
    description: 'The sites, service areas and conflicts, for a GIS',
    kind: 'export',
    suffix: '.sites.geojson',
    make: async (assessment) => (await import('../../exports/geojson')).sitesGeoJson(assessment),
  },
];

/** `orange.report.pdf` for `orange.paging.yaml`. */
export function outputName(fileName: string, { suffix }: Format): string {
  return fileName.replace(/(\.paging)?\.ya?ml$/i, '') + suffix;
}

async function reportOf(assessment: Assessment, job: Job): Promise<Report> {
  return (await import('./compose-paced')).composePaced(assessment, job);
}
