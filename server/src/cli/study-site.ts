// The action of `paging-licence site`.
import { assess } from '../assessment/assess';
import { productsCsv } from '../exports/site-csv';
import { siteJson } from '../exports/site-json';
import { studySite } from '../studies/site/study';
import { plainText } from '../text/plain-text';
import { chosenTransmitter } from './chosen-transmitter';
import { exitStatusOf, type InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { write } from './output/destination';
import { siteText } from './output/site-text';
import { print, printJson, registerLines } from './output/terminal';
import { readPending, type PendingOptions } from './pending-files';

export interface SiteOptions extends InputOptions, PendingOptions {
  readonly format: 'text' | 'json' | 'csv';
  readonly transmitter?: string;
  readonly findingsOnly?: boolean;
}

export async function printSiteStudy(path: string, options: SiteOptions): Promise<void> {
  const file = await readApplicationFile(path);
  const sources = await new Inputs(options).sourcesOf(file, await readPending(options, path));
  const assessment = assess(file.document, sources);
  const { index } = chosenTransmitter(path, assessment, options.transmitter, 'to study');
  const study = studySite(assessment, index, options.format === 'text' ? 'readable' : 'whole');
  process.exitCode = exitStatusOf('refusal' in study || study.gaps.length > 0 ? 'incomplete' : 'pass');
  if ('refusal' in study) {
    process.stderr.write(`paging-licence: ${plainText(`The site was not studied. ${study.refusal}`)}\n`);
    return;
  }
  const products = options.findingsOnly ? study.products.filter(({ rule }) => rule) : study.products;
  if (options.format === 'json') printJson(siteJson(study, products, assessment));
  else if (options.format === 'csv') write(productsCsv(study, products, assessment));
  else print([siteText(study, products), ...registerLines(sources)].join('\n'));
}
