import type { DownloadOptions } from '../../files/download';
import { REGISTER_DOWNLOAD } from '../../files/download-defaults';
import { withProxies, type ProxyOptions } from '../../files/proxies';
import { withDownload } from '../../files/staged-download';
import { importRegister, type ImportedRegister } from './install';

/** Downloads an extract and makes it the last imported register. A failure's message is for the user. */
export function downloadRegister(
  address: string,
  options: ProxyOptions & Pick<DownloadOptions, 'signal' | 'onProgress' | 'pauseMs'> = {},
): Promise<ImportedRegister> {
  return withProxies(options, (fetch) =>
    withDownload(address, { ...options, ...REGISTER_DOWNLOAD, fetch }, (file, origin, task) =>
      importRegister(file, { ...task, origin }),
    ),
  );
}
