/** How deeply code may nest. Each block, parenthesis and input is a level, and so is each operator in a chain. */
export const MAX_CODE_DEPTH = 400;

/** How deeply lists may nest in text that is read as data. */
export const MAX_LITERAL_DEPTH = 1000;

export const MAX_INCLUDED_FILES = 500;
