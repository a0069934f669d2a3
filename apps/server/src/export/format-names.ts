export const EXPORT_FORMATS = ['jsonl', 'csv', 'xml'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
