// The connections alone, for programs that have no browser.
export type { Screen } from './screen.ts';
export { StudentConnection, type StudentOptions } from './student-connection.ts';
