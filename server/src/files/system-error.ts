const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  ELOOP: 'its links go round in a circle',
  ERR_UNC_HOST_NOT_ALLOWED: 'VS Code does not allow that network host; add it to the setting security.allowedUNCHosts',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk has no room for a file of its size',
};

/** The cause of a failure, as a clause that can follow a colon. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return FILE_ERRORS[codeOf(error) ?? ''] ?? error.message.replace(/\.$/, '');
}

/** Windows refuses to replace a file that is open in Excel or Acrobat with the code that elsewhere means no permission. */
export function causeOfWriting(error: unknown): string {
  const isRefusedRename =
    codeOf(error) === 'EPERM' && error instanceof Error && 'syscall' in error && error.syscall === 'rename';
  return isRefusedRename ? 'another program may have it open; close it there and try again' : causeOf(error);
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
