import { Document, isScalar, visit } from 'yaml';

const SHORT_LIST = 60;

/** YAML as a person would write it: no folded lines, no anchors, and short lists of words on one line. */
export function tidyYaml(data: unknown): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(key, list) {
      const isShort = list.items.every(isScalar) && list.items.join(', ').length <= SHORT_LIST;
      if (key === 'value' && isShort && !list.items.join().includes('\n')) list.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
