/** The two ends of the range of VS Code that the extension supports, and the code-server release built on each. */
export const VERSIONS = {
  oldest: { vscode: '1.100.3', codeServer: '4.100.3', node: '20.20.2' },
  newest: { vscode: '1.139.1', codeServer: '4.139.1', node: '24.21.0' },
} as const;

export type VersionName = keyof typeof VERSIONS;
