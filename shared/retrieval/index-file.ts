/** The index.yaml of a new index. */
export const NEW_INDEX_FILE =
  '# The documents are in documents/. Every setting here is optional.\nanswer:\n  quote_pairs: true\n  readable_rows: true\n';
