/** A pattern for the table `t` above it, to append to a sheet. */
export const PATTERN = "||**t|all|id;length|text;m||::.is_template|:length.choice;10|:length.choice;20";

/** A template file. */
export const PILE = "**pile|all|id;L;note|text;m;text||:note.is_optional";
