export type CommandName = string;
export type ReporterName = string;
