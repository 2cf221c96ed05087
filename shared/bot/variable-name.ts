/** Authors may write a variable with or without `vars.` in front. */
export const withoutVars = (name: string): string => name.replace(/^vars\./, '');
